// Frosted glass turns clear where it is wet. Each drop is also a weak lens.
#include <noise>
#include <post>
#include <sdf>

const int DROPS = 7;
const float RIM = .05, BEND = .045;
const vec2 TO_LIGHT = vec2(-.6, .8);

// The distance to the water's edge, and its gradient. Drops that meet run together.
vec3 water(vec2 point, vec2 halfSize) {
  vec3 hand = texelFetch(pointer, ivec2(0), 0).xyz;
  vec3 nearest = vec3(9, 0, 0);
  for (int drop = 0; drop < DROPS; drop++) {
    float index = float(drop), size = drops * .23 / (1. + .62 * index);
    vec2 pace = vec2(.11, .15) + .017 * vec2(index, mod(3. * index, 5.));
    vec2 centre = max(halfSize - .8 * size, .1) * sin(pace * iTime + vec2(2.4, 4.1) * index + vec2(.3, .1));
    if (drop == 0) centre = mix(centre, (2. * hand.xy - 1.) * halfSize, hand.z);
    float gap = length(point - centre), blend = .1 * drops + 1e-4;
    vec3 own = vec3(gap - size, (point - centre) / max(gap, 1e-4));
    float share = clamp(.5 + .5 * (nearest.x - own.x) / blend, 0., 1.);
    nearest = vec3(sdfSmoothUnion(nearest.x, own.x, blend), mix(nearest.yz, own.yz, share));
  }
  return nearest;
}

void mainImage(out vec4 color, in vec2 at) {
  float unit = sqrt(iResolution.x * iResolution.y);
  vec2 uv = at / iResolution.xy, halfSize = .5 * iResolution.xy / unit, point = at / unit - halfSize;
  vec3 drop = water(point, halfSize);
  float present = min(10. * drops, 1.), wet = present * clamp(.5 - drop.x * unit, 0., 1.);
  float facing = dot(drop.yz, TO_LIGHT);

  // A blur finer than the small buffer's texels comes from the sharp picture instead.
  float coarse = smoothstep(0., 1.5, radius * sqrt(float(textureSize(blurred, 0).x * textureSize(blurred, 0).y)));
  vec3 frost = mix(texture(sharp, uv).rgb, texture(blurred, uv).rgb, coarse);
  frost *= 1. + .3 * grain * (noiseRandom(floor(at)) - .5);
  frost *= 1. - present * (.2 - .18 * facing) * (1. - smoothstep(-.02, .05, drop.x));

  // The surface is flat in the middle and steep at the rim, where it bends the view and catches the light.
  float steep = smoothstep(-2. * RIM, RIM, drop.x) * 1.35;
  steep *= steep * steep;
  vec3 clear = textureLod(sharp, uv - BEND * steep * drop.yz / (2. * halfSize), 0.).rgb;
  float glint = exp(min(drop.x, 0.) / .004) * (.08 + .9 * pow(abs(facing), 4.)) + .12 * steep * max(facing, 0.);
  clear = mix(clear, vec3(1), min(glint, 1.));

  color = vec4(postDither(postToSrgb(mix(frost, clear, wet)), at), 1);
}
