// One texel for each cell: its colour, and in alpha its character, counted from 1.
#include <noise>

// How much ink a place wants: the light parts on a dark ground, the dark parts on a light one.
float weightOf(vec3 color) {
  float light = toned(mix(postLuminance(color), max(color.r, max(color.g, color.b)), .4));
  return postLuminance(colors[max(colorsCount - 1, 0)].rgb) < postLuminance(colors[0].rgb) ? 1. - light : light;
}

void mainImage(out vec4 cell, in vec2 at) {
  vec2 side = cellSize(), uv = at * side / iCanvasSize;
  cell = vec4(0);
  if (any(greaterThan((at - .5) * side, iCanvasSize))) return;
  vec3 color = pictureSharpened(uv, side.x, 1.);
  float weight = weightOf(color), chance = noiseRandom(at);
  float glyph = clamp(floor(weight * 11.5 + .9 * chance - .35), 0., 10.);
  if (digits && glyph > 0.) glyph = 15. + step(.5, chance);

  vec3 reach = vec3(.5 * side.xx / iCanvasSize, 0);
  vec2 slope = vec2(
    weightOf(pictureAt(uv + reach.xz, side.x).rgb) - weightOf(pictureAt(uv - reach.xz, side.x).rgb),
    weightOf(pictureAt(uv + reach.zy, side.x).rgb) - weightOf(pictureAt(uv - reach.zy, side.x).rgb));
  if (outlines > 0. && length(slope) > mix(.6, .1, outlines)) {
    glyph = 11. + mod(floor(atan(slope.y, slope.x) / .7854 + .5), 4.);
  }

  // The ink is brighter than the picture, since it covers only a part of the cell.
  float stop = mix(.6, float(colorsCount - 1), weight);
  vec3 own = color, ink = mix(colors[int(stop)].rgb, colors[min(int(stop) + 1, 7)].rgb, fract(stop));
  float peak = max(own.r, max(own.g, own.b)) + .01;
  own = weightOf(vec3(1)) > .5 ? own / peak * min(.25 + 1.35 * peak, 1.) : own * mix(own, vec3(.6), .5);
  cell = vec4(mix(ink, own, ownColors), glyph / 255.);
}
