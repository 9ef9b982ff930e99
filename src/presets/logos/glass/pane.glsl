vec4 shaded(vec2 at, vec2 uv) {
  vec4 form = textureLod(relief, uv, 0.), below = textureLod(aura, uv + vec2(-3, 8) * iPixelRatio / iResolution.xy, 0.);
  vec4 ground = iTransparent ? vec4(0) : backdrop * vec4(textureLod(scenery, uv, 0.).rgb, 1);
  ground = mix(ground, vec4(.02, .01, .1, 1), shadow * room(at) * (.25 * below.y + .35 * below.z));
  if (form.w <= 0.) return ground;

  // The face is nearly flat, and the edge so steep that it gathers colour from far off.
  float steep = dot(form.xy, form.xy);
  vec2 bend = -form.xy * (.22 + .3 * steep + steep * exp(-form.z / 6.)) * refraction;
  bend *= .26 * sqrt(iResolution.x * iResolution.y) / iResolution.xy;
  vec3 color = vec3(
    textureLod(scenery, uv + bend * (1. - .25 * dispersion), 0.).r,
    textureLod(scenery, uv + bend, 0.).g,
    textureLod(scenery, uv + bend * (1. + .25 * dispersion), 0.).b);
  vec3 deep = color * color * .8;
  // Glass gathers light, so against a dark ground it is brighter than what lies behind it.
  color = mix(color, 1. - (1. - color) * (1. - color), .7 - .7 * daylight());
  color = mix(color, tint, frost * .7);

  // Light glints where it enters, and again, gathered, where it leaves on the far side.
  float turn = angle + .35 * sin(.5 * iTime), facing = dot(form.xy, vec2(sin(turn), cos(turn)));
  float rim = 1. - smoothstep(.5, 1.9, form.z), near = max(facing, 0.), far = max(-facing, 0.);
  color = mix(color, deep, min(steep * (steep - facing * facing) + .35 * near * steep + .7 * rim * daylight(), 1.));
  float light = .3 * far * far + .55 * smoothstep(.42, .55, near) * (1. - smoothstep(.55, .85, near));
  light += rim * (.45 - .45 * daylight() + near * near + .6 * far * far);
  color = mix(color, vec3(1), min(shine * 1.3 * light, 1.));
  // A stroke too thin to bend light is drawn pale or deep, whichever stands out from the ground.
  vec3 pale = mix(color, vec3(1), iTransparent ? .15 : .8);
  color = mix(color, mix(pale, .6 * deep, daylight() * daylight()), hairline(form));
  float body = iTransparent ? min(.72 + .3 * frost + .3 * steep + light, 1.) : 1.;
  return mix(ground, vec4(color, 1), form.w * body);
}
