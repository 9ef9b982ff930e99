// Ordered dithering: each cell takes one of the two nearest colours, by a threshold that depends on its place.
#include <pattern>

float thresholdAt(vec2 cell) {
  if (pattern == 0) return patternBayer(cell);
  if (pattern == 2) return (mod(cell.x - cell.y, 4.) + patternBayer(.25 * (cell + cell.yx * vec2(1, -1)))) / 4.;
  // The R2 sequence, folded and shaken a little, scatters its dots much as error diffusion does, but holds still.
  uvec2 place = uvec2(cell);
  float even = float(place.x * 3242174889u + place.y * 2447445414u) / 4294967296.;
  return .002 + .996 * abs(2. * fract(even + .11 * patternGrain(cell, 0)) - 1.);
}

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  // A cell is a whole number of the display's pixels. Cells of unequal widths would beat against the pattern.
  float side = max(floor(size * iPixelRatio + .5), 1.);
  vec2 cell = floor(at / side);
  vec3 color = pictureAt((cell + .5) * side / iResolution.xy, side).rgb;
  float threshold = thresholdAt(cell);
  if (ownColors) {
    float steps = float(max(levels - 1, 1));
    color = floor(toned(color) * steps + threshold) / steps;
  } else {
    int chosen = int(toned(postLuminance(color)) * float(colorsCount - 1) + threshold);
    color = colors[0].rgb;
    for (int index = 1; index < 8; index++) color = index <= chosen ? colors[index].rgb : color;
  }
  return vec4(mix(plain.rgb, color, min(amount, 1.)), plain.a);
}
