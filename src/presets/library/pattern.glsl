// Grids, lines, thresholds and grain, with edges that are smooth at any size.
#include <noise>

// How much of a pixel lies inside a shape. `gap` is the signed distance, and `pixel` a pixel's width in its units.
float patternFill(float gap, float pixel) { return clamp(.5 - gap / max(pixel, 1e-9), 0., 1.); }

// The length of stripe between 0 and `value`.
float pattern_inked(float value, float width) {
  return floor(value + .5) * width + clamp(value - floor(value + .5), -.5 * width, .5 * width);
}

// How much of a pixel is covered by stripes `width` wide (0 to 1), centred on the whole numbers of `value`, which
// changes by `pixel` across it. Stripes too fine to draw fade to an even tone, where sampling them would give moiré.
float patternStripes(float value, float width, float pixel) {
  value = fract(value);
  pixel = max(pixel, 1e-4);
  float cover = (pattern_inked(value + .5 * pixel, width) - pattern_inked(value - .5 * pixel, width)) / pixel;
  return mix(cover, width, smoothstep(.3, .6, pixel));
}

// The cell of a grid in which a point lies: the way from its centre to the point (xy), and the centre (zw).
// Neighbouring centres are 1 apart, and one is at the origin. Hexagons lie in rows along x.
vec4 patternSquare(vec2 point) {
  vec2 centre = floor(point + .5);
  return vec4(point - centre, centre);
}
vec4 patternHexagon(vec2 point) {
  const vec2 period = vec2(1, 1.7320508);
  vec2 even = floor(point / period + .5) * period, odd = (floor(point / period) + .5) * period;
  vec2 centre = dot(point - even, point - even) < dot(point - odd, point - odd) ? even : odd;
  return vec4(point - centre, centre);
}

// Bayer's 8x8 thresholds for ordered dithering: each of (0.5 to 63.5) / 64 once in every tile.
float patternBayer(vec2 pixel) {
  ivec2 place = ivec2(floor(pixel));
  int crossed = place.x ^ place.y, rank = 0;
  for (int bit = 0; bit < 3; bit++) rank = rank << 2 | (crossed >> bit & 1) << 1 | place.y >> bit & 1;
  return (float(rank) + .5) / 64.;
}

// Grain from -1 to 1, most often near 0, with one value for each whole `pixel` and `seed`.
float patternGrain(vec2 pixel, int seed) {
  ivec2 place = ivec2(floor(pixel));
  uint bits = noiseHash(uint(place.x + 15731 * place.y + 789221 * seed));
  return float(int(bits & 65535u) - int(bits >> 16)) / 65535.;
}
