void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, point = boxPoint(uv);
  vec4 light = readField(lamps, uv);
  float gap = frameBox(point, boxSize(), max(iCornerRadius - inset, rounding)), pixelWidth = 1. / (iPixelRatio * scale);

  // The line lies just inside the box, as a CSS border does.
  float line = patternFill(gap, pixelWidth) - patternFill(gap + thickness, pixelWidth);
  float away = max(abs(gap + .5 * thickness) - .5 * thickness, 0.);
  // In a box as small as a button, the glow shrinks to leave the middle clear.
  float reach = clamp(glow, 1e-3, .12 * min(boxSize().x, boxSize().y));
  // The wide glow adds up the sides. Taken from the nearest alone, it would show a crease into each corner.
  vec4 sides = exp(-sideGaps(point) / reach);
  float near = exp(-away / reach), wide = gap > 0. ? near : mix(min(dot(sides, vec4(1)), 1.), near, near);
  float halo = min(glow, 1.) * (.42 * wide + .5 * near / (1. + 10. * away / reach));

  float shine = intensity * light.a;
  color.rgb = mix(light.rgb, vec3(1), .6 * line * smoothstep(.5, 1.5, shine));
  color.a = mix(1. - exp(-1.5 * shine * halo), min(2. * shine, 1.), line);
  color = finish(color, background, 0., pixel);
}
