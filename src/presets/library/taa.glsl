// Temporal anti-aliasing (Karis 2014). One pass draws the scene, moved by taaJitter. A second, which reads that pass
// and itself, blends each frame into the history of those before.

float taa_halton(int index, int base) {
  float total = 0., digit = 1.;
  for (; index > 0; index /= base) {
    digit /= float(base);
    total += digit * float(index % base);
  }
  return total;
}

// Where in the pixel to sample on this frame, within half a pixel of its centre: 16 points of Halton's (2, 3) sequence.
vec2 taaJitter(int frame) {
  int index = (frame & 15) + 1;
  return vec2(taa_halton(index, 2), taa_halton(index, 3)) - .5;
}

// The pixel at which a camera sees `point`: the inverse of sdfRay. Off screen if the point is behind the camera.
vec2 taaReproject(vec3 point, vec3 eye, mat3 camera, vec2 size, float focal) {
  vec3 seen = (point - eye) * camera;
  return seen.z > 0. ? .5 * (seen.xy / seen.z * focal * min(size.x, size.y) + size) : vec2(-1);
}

vec3 taaToYCoCg(vec3 color) { return mat3(.25, .5, -.25, .5, 0, .5, .25, -.5, -.25) * color; }
vec3 taaFromYCoCg(vec3 color) { return mat3(1, 1, 1, 1, 0, -1, -1, 1, -1) * color; }

// The nine texels around a pixel are numbered 0 to 8.
vec4 taa_neighbor(sampler2D current, vec2 pixel, int index) {
  ivec2 texel = ivec2(pixel) + ivec2(index % 3, index / 3) - 1;
  return texelFetch(current, clamp(texel, ivec2(0), textureSize(current, 0) - 1), 0);
}

// The least depth (alpha) of the 3x3 texels around a pixel. Reproject by it, and outlines move with their objects.
float taaNearestDepth(sampler2D current, vec2 pixel) {
  float nearest = taa_neighbor(current, pixel, 0).a;
  for (int index = 1; index < 9; index++) nearest = min(nearest, taa_neighbor(current, pixel, index).a);
  return nearest;
}

// `color` held within the range of the 3x3 texels around a pixel: what is no longer near cannot leave a ghost.
// A box in YCoCg fits the colours of an edge more tightly than one in RGB.
vec3 taaClamp(sampler2D current, vec2 pixel, vec3 color) {
  vec3 low = vec3(1e30), high = -low;
  for (int index = 0; index < 9; index++) {
    vec3 neighbor = taaToYCoCg(taa_neighbor(current, pixel, index).rgb);
    low = min(low, neighbor);
    high = max(high, neighbor);
  }
  return taaFromYCoCg(clamp(taaToYCoCg(color), low, high));
}

// Variance clipping (Salvi 2016): `color` drawn straight towards the mean of the 3x3 texels, in YCoCg, until it is
// within `spread` standard deviations of it. One bright texel widens this box less than it does taaClamp's.
vec3 taaClip(sampler2D current, vec2 pixel, vec3 color, float spread) {
  // Sums are taken about the middle texel, or rounding would swamp the variance of a bright, even patch.
  vec3 middle = taaToYCoCg(taa_neighbor(current, pixel, 4).rgb), mean = vec3(0), squares = vec3(0);
  for (int index = 0; index < 9; index++) {
    vec3 neighbor = taaToYCoCg(taa_neighbor(current, pixel, index).rgb) - middle;
    mean += neighbor / 9.;
    squares += neighbor * neighbor / 9.;
  }
  vec3 away = taaToYCoCg(color) - middle - mean;
  vec3 excess = abs(away) / (spread * sqrt(max(squares - mean * mean, 0.)) + 1e-5);
  return taaFromYCoCg(middle + mean + away / max(max(excess.x, excess.y), max(excess.z, 1.)));
}
vec3 taaClip(sampler2D current, vec2 pixel, vec3 color) { return taaClip(current, pixel, color, .75); }

// Where the surface at `pixel` was a frame ago. `motion` holds in xy how many pixels each surface has moved since.
// The longest of the 3x3 vectors is taken, so that a smoothed outline moves with its object.
vec2 taaReproject(sampler2D motion, vec2 pixel) {
  vec2 longest = vec2(0);
  for (int index = 0; index < 9; index++) {
    vec2 moved = taa_neighbor(motion, pixel, index).xy;
    if (dot(moved, moved) > dot(longest, longest)) longest = moved;
  }
  return pixel - longest;
}

// The history between texels, through a Catmull-Rom filter less its four faint corners. A bilinear one would blur a
// moving picture further on every frame.
vec3 taaHistory(sampler2D history, vec2 pixel) {
  vec2 size = vec2(textureSize(history, 0)), base = floor(pixel - .5) + .5, part = pixel - base;
  vec2 before = -.5 * part * (1. - part) * (1. - part), after = -.5 * part * part * (1. - part);
  vec2 inner = 1. - before - after;
  vec2 middle = base + part * (.5 + part * (2. - 1.5 * part)) / inner;
  vec4 total = inner.x * inner.y * vec4(textureLod(history, middle / size, 0.).rgb, 1)
    + before.x * inner.y * vec4(textureLod(history, vec2(base.x - 1., middle.y) / size, 0.).rgb, 1)
    + after.x * inner.y * vec4(textureLod(history, vec2(base.x + 2., middle.y) / size, 0.).rgb, 1)
    + inner.x * before.y * vec4(textureLod(history, vec2(middle.x, base.y - 1.) / size, 0.).rgb, 1)
    + inner.x * after.y * vec4(textureLod(history, vec2(middle.x, base.y + 2.) / size, 0.).rgb, 1);
  return total.rgb / total.a;
}

// The new history at `pixel`, whose surface was at `earlier` a frame ago. `blend` is the new frame's share: about .1,
// and 1 on frame 0.
vec3 taaResolve(sampler2D current, sampler2D history, vec2 pixel, vec2 earlier, float blend) {
  vec3 fresh = texelFetch(current, ivec2(pixel), 0).rgb;
  if (blend >= 1. || earlier != clamp(earlier, vec2(0), vec2(textureSize(history, 0)))) return fresh;
  return mix(taaClamp(current, pixel, taaHistory(history, earlier)), fresh, blend);
}

// The same for a scene whose objects move by themselves: by a buffer of motion vectors, with variance clipping.
vec3 taaResolveMotion(sampler2D current, sampler2D history, sampler2D motion, vec2 pixel, float blend) {
  vec3 fresh = texelFetch(current, ivec2(pixel), 0).rgb;
  vec2 earlier = taaReproject(motion, pixel);
  if (blend >= 1. || earlier != clamp(earlier, vec2(0), vec2(textureSize(history, 0)))) return fresh;
  return mix(taaClip(current, pixel, taaHistory(history, earlier)), fresh, blend);
}

// A paused canvas draws the scene again after a resize, a seek or a change of uniform, but not the history. To notice,
// fold all that the scene depends on into a stamp, starting from 0, and keep that in the history's alpha: it is a whole
// number that rgba16f holds exactly. Where the stamp of the moment differs, show the scene instead.
float taaStamp(float stamp, vec4 values) {
  uint bits = uint(stamp);
  for (int index = 0; index < 4; index++) {
    bits = (bits + floatBitsToUint(values[index]) + 1u) * 0x9e3779b1u;
    bits ^= bits >> 15;
  }
  return float(bits * 0x9e3779b1u >> 21);
}
