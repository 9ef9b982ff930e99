void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  float pitch = spacing * scale * iPixelRatio;

  // The grid ripples like a flag. Undoing the stretch of the ripple keeps every dot round.
  vec2 point = framePixels(uv, iCanvasSize / iPixelRatio, scale, rotation, offset) / spacing;
  float stages = spacing * iPixelRatio * inversesqrt(iCanvasSize.x * iCanvasSize.y);
  vec2 ripple = sin(point * stages * mat2(4.4, 5.2, -6.1, 3.3) + clock() * vec2(-.35, .27));
  point += sway * .05 / stages * (ripple.x * vec2(.5, 1) + ripple.y * vec2(-.5, .6));
  vec4 cell = staggered ? patternHexagon(point) : patternSquare(point);
  vec2 way = inverse(mat2(dFdx(point), dFdy(point))) * cell.xy * dFdx(pixel.x);

  vec4 here = readField(swell, (pixel - way) / iResolution.xy);
  float grown = mix(1., here.x, variation);
  float radius = .5 * pitch * size * mix(.2, 1., grown) * (1. - .35 * sway);
  // A dot smaller than a pixel is drawn a pixel wide, and fainter.
  float drawn = max(radius, .7);
  color = colorRampRead(ramp, here.y);
  float cover = patternFill(length(way) - drawn, 1.2) * radius * radius / (drawn * drawn);
  // Dots too close to tell apart fade to their mean tone, where they would show moiré.
  cover = mix(.5 * TAU * radius * radius / (pitch * pitch), cover, smoothstep(2., 4., pitch));
  color.a *= cover * mix(.45, 1., sqrt(grown));
  color = finish(color, background, 0., pixel);
}
