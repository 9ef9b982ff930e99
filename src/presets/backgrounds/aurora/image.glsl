// At most one star in each square of 28 CSS pixels, and few of them bright.
float starlight(vec2 uv) {
  vec4 cell = patternSquare(framePixels(uv, iCanvasSize / iPixelRatio, 1., rotation, offset) / 28.);
  vec4 chance = vec4(uvec4(noiseHash(uvec2(ivec2(cell.zw)))) >> uvec4(0, 8, 16, 24) & 255u) / 255.;
  vec2 gap = 28. * cell.xy - 22. * (chance.xy - .5);
  float disc = max(1. - dot(gap, gap) / (.6 + 1.2 * chance.z), 0.), rare = chance.z * chance.z * chance.z;
  return stars * disc * disc * rare * rare * (.75 + .25 * sin(clock() * (.5 + chance.w) + 40. * chance.w));
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  color = readField(sky, uv);
  if (stars > 0.) color = colorOver(color, vec4(1, 1, 1, starlight(uv)));
  color = finish(color, background, grain, pixel);
}
