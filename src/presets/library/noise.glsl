// Hashes and noise. The forms that take a sampler read a noise picture (linear filter, repeat wrap) and are the
// cheaper ones. Those without need no channel, never repeat, and are smooth enough to take a slope from.

// Wellons's "lowbias32": each bit of the input flips each bit of the result about half of the time.
uint noiseHash(uint seed) {
  seed += 0x9e3779b9u; // or 0 would give 0
  seed = (seed ^ (seed >> 16)) * 0x7feb352du;
  seed = (seed ^ (seed >> 15)) * 0x846ca68bu;
  return seed ^ (seed >> 16);
}
uint noiseHash(uvec2 seed) { return noiseHash(seed.x + noiseHash(seed.y)); }
uint noiseHash(uvec3 seed) { return noiseHash(seed.x + noiseHash(seed.yz)); }

// 24 bits fit a float exactly, so the result never rounds up to 1.
float noise_unit(uint bits) { return float(bits >> 8) / 16777216.; }

// 0 and -0 are one seed.
uint noise_seed(float seed) { return seed == 0. ? 0u : floatBitsToUint(seed); }
uint noise_mixed(vec3 seed) { return noiseHash(uvec3(noise_seed(seed.x), noise_seed(seed.y), noise_seed(seed.z))); }

// One, two or three numbers in [0, 1) that depend on the seed alone.
float noiseRandom(vec3 seed) { return noise_unit(noise_mixed(seed)); }
float noiseRandom(vec2 seed) { return noiseRandom(vec3(seed, 0)); }
float noiseRandom(float seed) { return noiseRandom(vec3(seed, 0, 0)); }
vec3 noiseRandom3(vec3 seed) {
  uint bits = noise_mixed(seed);
  return vec3(noise_unit(bits), noise_unit(noiseHash(bits)), noise_unit(noiseHash(~bits)));
}
vec3 noiseRandom3(vec2 seed) { return noiseRandom3(vec3(seed, 0)); }
vec3 noiseRandom3(float seed) { return noiseRandom3(vec3(seed, 0, 0)); }
vec2 noiseRandom2(vec3 seed) { return noiseRandom3(seed).xy; }
vec2 noiseRandom2(vec2 seed) { return noiseRandom3(seed).xy; }
vec2 noiseRandom2(float seed) { return noiseRandom3(seed).xy; }

// Quintic weights: slope and curvature are both 0 at a cell's walls, so no creases show.
vec2 noise_ease(vec2 part) { return part * part * part * (part * (part * 6. - 15.) + 10.); }
vec3 noise_ease(vec3 part) { return part * part * part * (part * (part * 6. - 15.) + 10.); }

// The values at a cell's corners, in the order (0, 0), (1, 0), (0, 1), (1, 1).
vec4 noise_corners(vec2 point, uint layer) {
  uvec2 cell = uvec2(ivec2(floor(point)));
  uint low = cell.x + noiseHash(cell.y + layer), high = cell.x + noiseHash(cell.y + layer + 1u);
  return vec4(uvec4(noiseHash(low), noiseHash(low + 1u), noiseHash(high), noiseHash(high + 1u)) >> 8) / 16777216.;
}

// Value noise in [0, 1], with one random value at each whole coordinate, then its derivatives along x and y.
vec3 noiseValueSlope(vec2 point) {
  vec2 part = fract(point), weight = noise_ease(part), rate = part * (1. - part);
  vec4 corners = noise_corners(point, 0u);
  vec2 rows = mix(corners.xz, corners.yw, weight.x), columns = mix(corners.xy, corners.zw, weight.y);
  return vec3(mix(rows.x, rows.y, weight.y), 30. * rate * rate * vec2(columns.y - columns.x, rows.y - rows.x));
}

float noiseValue(vec2 point) { return noiseValueSlope(point).x; }

float noiseValue(vec3 point) {
  uint layer = uint(int(floor(point.z)));
  vec3 weight = noise_ease(fract(point));
  vec4 below = noise_corners(point.xy, noiseHash(layer)), above = noise_corners(point.xy, noiseHash(layer + 1u));
  vec4 corners = mix(below, above, weight.z);
  vec2 rows = mix(corners.xz, corners.yw, weight.x);
  return mix(rows.x, rows.y, weight.y);
}

// One fetch, placed so that the bilinear filter applies the quintic weights.
vec4 noise_fetch(sampler2D lattice, vec2 cell, vec2 part) {
  vec2 size = vec2(textureSize(lattice, 0));
  return textureLod(lattice, (mod(cell, size) + noise_ease(part) + .5) / size, 0.);
}

// Value noise that equals the red of texel (x, y) at whole coordinates.
float noiseValue(sampler2D lattice, vec2 point) { return noise_fetch(lattice, floor(point), fract(point)).r; }

// 3D noise from one fetch of builtin:rgba-noise, whose red is its green (37, -17) texels on: the next slice.
float noiseValue(sampler2D lattice, vec3 point) {
  vec2 slices = noise_fetch(lattice, floor(point.xy) + vec2(37, -17) * floor(point.z), fract(point.xy)).gr;
  return mix(slices.x, slices.y, noise_ease(fract(point)).z);
}

// Each octave is twice as fine, and is turned and moved so that the lattices never line up.
vec2 noise_octave(vec2 point) { return mat2(1.6, 1.2, -1.2, 1.6) * point + 17.3; }
vec3 noise_octave(vec3 point) { return mat3(4, 4, -2, -2, 4, 4, 4, -2, 4) / 3. * point + 17.3; }

#define noise_SUM(octave) \
  float total = 0., weights = 0., weight = 1.; \
  for (int count = 0; count < octaves; count++) { \
    total += weight * octave; \
    weights += weight; \
    weight *= persistence; \
    point = noise_octave(point); \
  } \
  return octaves > 0 ? total / weights : .5;

// Fractal noise in [0, 1]. Each octave weighs `persistence` times the one before: .5 is cloud-like, more is rougher.
float noiseFbm(vec2 point, int octaves, float persistence) { noise_SUM(noiseValue(point)) }
float noiseFbm(vec3 point, int octaves, float persistence) { noise_SUM(noiseValue(point)) }
float noiseFbm(sampler2D lattice, vec2 point, int octaves, float persistence) { noise_SUM(noiseValue(lattice, point)) }
float noiseFbm(sampler2D lattice, vec3 point, int octaves, float persistence) { noise_SUM(noiseValue(lattice, point)) }

// Domain warp: `point` moved by fractal noise, by at most `amount` along each axis. Sample any pattern there.
vec2 noiseWarp(vec2 point, float amount, int octaves) {
  vec2 push = vec2(noiseFbm(point + 31.7, octaves, .5), noiseFbm(point - 47.2, octaves, .5));
  return point + amount * (2. * push - 1.);
}
vec3 noiseWarp(vec3 point, float amount, int octaves) {
  vec3 push;
  for (int axis = 0; axis < 3; axis++) push[axis] = noiseFbm(point + 31.7 * float(axis + 1), octaves, .5);
  return point + amount * (2. * push - 1.);
}
vec2 noiseWarp(sampler2D lattice, vec2 point, float amount, int octaves) {
  vec2 push = vec2(noiseFbm(lattice, point + 31.7, octaves, .5), noiseFbm(lattice, point - 47.2, octaves, .5));
  return point + amount * (2. * push - 1.);
}
vec3 noiseWarp(sampler2D lattice, vec3 point, float amount, int octaves) {
  vec3 push;
  for (int axis = 0; axis < 3; axis++) push[axis] = noiseFbm(lattice, point + 31.7 * float(axis + 1), octaves, .5);
  return point + amount * (2. * push - 1.);
}

// A warp nested twice: `point` is moved by the noise at its warped place, which folds a pattern as in marble.
vec2 noiseWarpNested(vec2 point, float amount, int octaves) {
  vec2 warped = noiseWarp(point, amount, octaves);
  return point + noiseWarp(warped, amount, octaves) - warped;
}
vec3 noiseWarpNested(vec3 point, float amount, int octaves) {
  vec3 warped = noiseWarp(point, amount, octaves);
  return point + noiseWarp(warped, amount, octaves) - warped;
}
