// Pictures on surfaces that have no texture coordinates, or that are too large for one tile. Give the picture
// filter="mipmap" and wrap="repeat". `alongX` and `alongY` are how far the position moves from one pixel to the next.
// The forms without them ask the GPU, whose answer is wrong at a ray-marched outline and inside a branch.
#include <noise>

// A ray differential (Igehy 1999): the step from a hit, `range` along `ray`, to where the next pixel's ray meets the
// surface's tangent plane.
vec3 mappingDifferential(vec3 ray, vec3 nextRay, float range, vec3 normal) {
  float facing = dot(nextRay, normal);
  return range * (nextRay * dot(ray, normal) / (abs(facing) < 1e-6 ? 1e-6 : facing) - ray);
}

// The view along one axis. Seen from the side, a picture stands upright.
vec2 mapping_flatten(vec3 point, int axis) { return axis == 0 ? point.zy : axis == 1 ? point.xz : point.xy; }

vec4 mapping_project(sampler2D picture, int axis, vec3 point, vec3 alongX, vec3 alongY) {
  vec2 uv = mapping_flatten(point, axis);
  return textureGrad(picture, uv, mapping_flatten(alongX, axis), mapping_flatten(alongY, axis));
}

// Scaled first so that the largest is 1, which no sharpness can round to 0.
vec3 mapping_weights(vec3 facing, float sharpness) {
  vec3 weights = pow(max(facing / max(facing.x, max(facing.y, facing.z)), 1e-9), vec3(sharpness));
  return weights / (weights.x + weights.y + weights.z);
}

// Projects along all three axes, each weighted by the normal's share of it to the power `sharpness`.
vec4 mappingTriplanar(sampler2D picture, vec3 point, vec3 normal, float sharpness, vec3 alongX, vec3 alongY) {
  vec3 weights = mapping_weights(abs(normal), sharpness);
  return weights.x * mapping_project(picture, 0, point, alongX, alongY)
    + weights.y * mapping_project(picture, 1, point, alongX, alongY)
    + weights.z * mapping_project(picture, 2, point, alongX, alongY);
}
vec4 mappingTriplanar(sampler2D picture, vec3 point, vec3 normal, float sharpness) {
  return mappingTriplanar(picture, point, normal, sharpness, dFdx(point), dFdy(point));
}

// Leaves out the axis that the surface faces least, and so takes two fetches. The gradients come from the position:
// those of the chosen coordinates would jump where the choice changes, and draw a seam of the coarsest mip level.
vec4 mappingBiplanar(sampler2D picture, vec3 point, vec3 normal, float sharpness, vec3 alongX, vec3 alongY) {
  vec3 facing = abs(normal);
  int least = facing.x < min(facing.y, facing.z) ? 0 : facing.y < facing.z ? 1 : 2;
  int first = (least + 1) % 3, second = (least + 2) % 3;
  // Measured from the least, an axis has faded out by the time that it is dropped.
  vec3 weights = mapping_weights(facing - facing[least] + 1e-6, sharpness);
  return mix(
    mapping_project(picture, first, point, alongX, alongY),
    mapping_project(picture, second, point, alongX, alongY),
    weights[second] / (weights[first] + weights[second]));
}
vec4 mappingBiplanar(sampler2D picture, vec3 point, vec3 normal, float sharpness) {
  return mappingBiplanar(picture, point, normal, sharpness, dFdx(point), dFdy(point));
}

// Raises the surface of a distance field by `depth` times a picture's red, projected along all three axes. `normal`
// is that of the plain shape. It takes no gradients, so it is safe inside a march. The result can overstate the
// distance by the picture's steepest slope: shorten the steps to match.
float mappingDisplace(float gap, sampler2D heights, vec3 point, vec3 normal, float sharpness, float depth) {
  return gap - depth * mappingTriplanar(heights, point, normal, sharpness, vec3(0), vec3(0)).r;
}

// Hides repetition in four fetches: each tile shows the picture at a random offset, and fades into its neighbours.
// Nothing is turned or mirrored, so normal maps and pictures with a grain stay right.
vec4 mappingNoTileGrid(sampler2D picture, vec2 uv, vec2 alongX, vec2 alongY) {
  vec2 fade = smoothstep(.25, .75, fract(uv));
  vec4 total = vec4(0);
  for (int corner = 0; corner < 4; corner++) {
    vec2 side = vec2(corner & 1, corner >> 1), weight = mix(1. - fade, fade, side);
    total += weight.x * weight.y * textureGrad(picture, uv + noiseRandom2(floor(uv) + side), alongX, alongY);
  }
  return total;
}
vec4 mappingNoTileGrid(sampler2D picture, vec2 uv) { return mappingNoTileGrid(picture, uv, dFdx(uv), dFdy(uv)); }

// Hides repetition in two fetches: each whole number of `pattern` has a random offset. Let it wander smoothly over
// the surface, by about two a tile, as 12. * noiseValue(.5 * uv) does.
vec4 mappingNoTilePattern(sampler2D picture, vec2 uv, float pattern, vec2 alongX, vec2 alongY) {
  return mix(
    textureGrad(picture, uv + noiseRandom2(floor(pattern)), alongX, alongY),
    textureGrad(picture, uv + noiseRandom2(floor(pattern) + 1.), alongX, alongY),
    smoothstep(.25, .75, fract(pattern)));
}
vec4 mappingNoTilePattern(sampler2D picture, vec2 uv, float pattern) {
  return mappingNoTilePattern(picture, uv, pattern, dFdx(uv), dFdy(uv));
}
