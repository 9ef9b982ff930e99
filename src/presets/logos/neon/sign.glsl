vec4 shaded(vec2 at, vec2 uv) {
  vec4 tube = textureLod(tubes, uv, 0.), spread = textureLod(aura, uv, 0.), lamp = textureLod(gas, uv, 0.);
  float power = 2. * lamp.a;
  // A thin tube sheds as much light as a thick one.
  float light = dot(spread.xyz, vec3(.55, 1.1, 3.)) * 4. / (1. + thickness) + .4 * tube.b;
  light = glow * power * room(at) * (iTransparent ? 1.1 : 2.) * light + fill * (1. + 2. * fill) * tube.g * power;
  float haze = 1. - exp(-light);
  // Dim light keeps only its strongest primaries, and so looks deeper.
  vec4 color = vec4(lamp.rgb * mix(lamp.rgb, vec3(1), .35 + .65 * haze), 1) * haze;
  // Over a page, which may be white, the glass is a little darker than its glow.
  float glass = min(.35 + .75 * power, 1.) * (iTransparent ? 1. - .3 * daylight() : 1.);
  color = mix(color, vec4(lamp.rgb * glass, 1), tube.a);
  color.rgb += (color.a - color.rgb) * min(heat * power * (tube.r + (iTransparent ? .08 : .4) * tube.a), 1.);
  return color;
}
