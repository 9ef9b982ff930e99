// Copies, enlarges or shrinks an environment, by a grid of taps for each texel.
#ifdef PANORAMA
#define SAMPLER sampler2D
#else
#define SAMPLER samplerCube
#endif
uniform SAMPLER source;
uniform float sourceLevel;
// Taps along each side of the grid, and its width in texels of the result.
uniform int grid;
uniform float extent;
// Writes (light * area, area), so that plain averages of the result keep the light's energy.
uniform bool weigh;

vec4 look(SAMPLER from, vec3 d) {
#ifdef PANORAMA
  // The sampler repeats, which is right sideways only. The tiny term keeps atan defined at the poles.
  float halfRow = .5 / float(textureSize(from, 0).y);
  float up = clamp(atan(d.y, length(d.xz)) / PI + .5, halfRow, 1. - halfRow);
  return textureLod(from, vec2(atan(d.z, d.x + 1e-12) / (2. * PI) + .5, up), 0.);
#else
  return textureLod(from, d, sourceLevel);
#endif
}

#ifdef PASS
// The source again, read without filtering.
uniform SAMPLER unfiltered;
uniform bool srgb;

// Some compilers optimise isinf and isnan away, so floats are told apart by their bits.
const uvec4 INFINITY_BITS = uvec4(0x7f800000u);
uvec4 bitsOf(vec4 value) { return floatBitsToUint(value) & 0x7fffffffu; }

// A pass may hold anything, and one bad texel would spread over every rough level. A sun too bright for 16 bits is
// infinite, which filtering can turn into NaN: so the texel itself decides between the brightest value and black.
vec4 read(vec3 d) {
  vec4 value = look(source, d);
  if (any(greaterThanEqual(bitsOf(value), INFINITY_BITS))) {
    vec4 texel = look(unfiltered, d);
    value = mix(texel, clamp(texel, -65504., 65504.), equal(bitsOf(texel), INFINITY_BITS));
    value = mix(value, vec4(0), greaterThan(bitsOf(texel), INFINITY_BITS));
  }
  if (srgb) value.rgb = mix(value.rgb / 12.92, pow(abs(value.rgb + .055) / 1.055, vec3(2.4)), step(.04045, value.rgb));
  return value;
}
#else
vec4 read(vec3 d) { return look(source, d); }
#endif

void main() {
  int face = ownFace();
  vec2 centre = ownTexel();
  vec4 sum = vec4(0);
  for (int y = 0; y < grid; y++) {
    for (int x = 0; x < grid; x++) {
      vec2 place = placeOf(centre + ((vec2(x, y) + .5) / float(grid) - .5) * extent, side);
      vec4 value = read(directionOf(face, place));
      sum += weigh ? vec4(value.rgb, 1) * areaAt(place) : value;
    }
  }
  color = clamp(sum / float(grid * grid), -ceiling, ceiling);
}
