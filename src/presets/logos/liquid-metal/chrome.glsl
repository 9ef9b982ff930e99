// Polished metal shows only its surroundings: here a studio of long lamps, each with one hard edge and one soft.

// The light at `phase`, for each primary. Bands too fine for `blur` give way to their mean.
vec3 studio(vec3 phase, float blur) {
  vec3 part = fract(phase);
  float edge = min(blur + .006 + .2 * softness, .3);
  vec3 light = smoothstep(0., 2. * edge, part) * (1.1 - .45 * smoothstep(.08, .5, part));
  light *= 1. - smoothstep(.4, 1.02, part);
  light += .4 * (1. - smoothstep(0., edge + .035, abs(part - .76))) * .05 / (edge + .035);
  return mix(light, vec3(.6), smoothstep(.15, .6, blur));
}

vec4 shaded(vec2 at, vec2 uv) {
  vec4 form = textureLod(relief, uv, 0.);
  vec2 place = textureLod(swell, uv, 0.).xy;
  float steep = dot(form.xy, form.xy);
  vec2 tilt = form.xy * roundness * (.72 + .75 * steep * exp(-form.z / 5.));
  float phase = bands * place.x + dot(tilt, vec2(sin(angle), cos(angle))) + .12 * roundness * steep;
  phase += .3 - fract(.11 * iTime);
  float blur = .7 * fwidth(phase);
  vec4 below = textureLod(aura, uv + vec2(0, 6. * iPixelRatio / iResolution.y), 0.);
  vec4 dropped = vec4(0, 0, 0, shadow * room(at) * (.25 * below.y + .3 * below.z));
  if (form.w <= 0.) return dropped;

  vec3 light = studio(phase + dispersion * (.012 + .035 * steep) * vec3(1, 0, -1), blur);
  // The rim mirrors the sky above and the floor below, which draws the outline on a dark page and on a light one.
  float rim = max(.3 * smoothstep(.6, 1., steep), .85 * (1. - smoothstep(.5, 1.6, form.z)));
  float up = dot(form.xy, vec2(-.45, .9));
  light = mix(light, vec3(mix(.68, .28, daylight()) + .3 * up), rim);
  // A band the colour of the ground would break a thin stroke in two.
  light = mix(light, mix(.6, .03, daylight()) + .3 * light, hairline(form));
  vec3 color = mix(mix(depths, metal, min(light / .7, 1.)), vec3(1), smoothstep(.62, 1.1, light));
  return mix(dropped, vec4(color, 1), form.w);
}
