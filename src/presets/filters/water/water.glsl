vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  vec4 water = textureLod(surface, uv, 0.);
  vec2 bend = water.xy * amount * waves * .075 * size * iPixelRatio / iResolution.xy;
  vec4 color = straight(textureLod(source, uv + bend, 0.));

  // In rough linear light. The net takes its light from between its lines, and red spreads a little wider than blue.
  vec3 light = color.rgb * color.rgb, net = water.z * vec3(1.8, 1.79, 1.74);
  net *= net;
  float fine = 3. * water.w * water.w;
  net = net * (.1 + 1.1 * net * net * net) * (.7 + fine) + .3 * fine * fine * fine;
  light *= mix(vec3(1), tint * tint, amount * depth * (1. - .6 * light.r * light.b));
  light *= 1. + amount * (.1 * water.y * waves - .2 * caustics * (1. - light));
  light += amount * depth * depth * .05 * tint * tint;
  light += max(1. - light, 0.) * (1. - exp2(-amount * caustics * net * (4.5 * light + .1 * tint)));
  // The sun shows in the few places where the surface has just the slope to mirror it.
  vec2 miss = water.xy - vec2(-.75, .8);
  float sun = 2. * exp2(-110. * dot(miss, miss)) + .12 * exp2(-5. * dot(miss, miss));
  light += amount * glints * sun * max(1. - light, 0.);
  return vec4(sqrt(max(light, 0.)), color.a);
}
