vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  vec4 grain = textureLod(sheet, uv, 0.);
  vec2 lift = amount * (grain.b - .5) * vec2(9, -12) * iPixelRatio;
  vec4 color = straight(textureLod(source, uv + lift / iResolution.xy, 0.));
  // Ink on matte paper never reaches black, so the relief shows in the shadows too.
  float light = 2. * grain.r - 1.;
  vec3 print = paper * mix(color.rgb, vec3(1), min(.25 * fade + grain.g, 1.)) * (1. - .45 * grain.a);
  print += light * mix(print, vec3(light > 0. ? .6 : .3), .4);
  return vec4(mix(color.rgb, print, amount), color.a);
}
