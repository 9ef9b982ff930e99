// The sky and the water as a small cubemap. It changes on every frame, and its prefilter follows a level at a time.

// In radians. Narrower than a texel, a moving light would flicker; spread out, it gives as much light.
const float SOURCE_WIDTH = .04;

float source(vec3 direction, vec3 centre) {
  vec3 offset = (direction - centre) / SOURCE_WIDTH;
  return exp(-dot(offset, offset));
}

void mainCubemap(out vec4 color, in vec2 pixel, in vec3 origin, in vec3 direction) {
  Sky sky = skyNow();
  vec3 above = vec3(direction.x, abs(direction.y), direction.z);
  vec3 light = air(sky, above, 2).rgb;
  light += 220. * sky.sunlight * source(above, sky.sun) + 30. * sky.night * MOONLIGHT * source(above, sky.moon);
  // The sun is always behind the sculpture, so a bright bank of cloud opposite lights the side that we see.
  vec3 bank = (1.3 + sky.day) * sky.sunlight + 2.5 * sky.haze * (1. - sky.day) + vec3(.4, .3, .22) * sky.night;
  light += bank * smoothstep(.55, .95, dot(above, normalize(vec3(-.75, .55, .6))));
  // Water mirrors the sky, fully at the horizon and faintly underfoot.
  if (direction.y < 0.) light *= mix(.18, .9, pow(1. - above.y, 4.));
  color = vec4(light, 1);
}
