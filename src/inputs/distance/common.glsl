// What the steps of a distance field share. Positions are in texels of the field.
precision highp usampler2D;

// The share of each texel that is inside.
uniform sampler2D coverage;
// A point of the edge for each texel, or zero for none.
uniform usampler2D points;

struct EdgePoint {
  vec2 position;
  // Outwards.
  vec2 normal;
};

// Integer textures can be drawn into on every device. Each word has 24 bits of the position and 8 of the normal.
uvec2 pack(EdgePoint point) {
  return uvec2((point.position + 2.) * 4096. + .5) << 8 | uvec2(point.normal * 127. + 128.5);
}
vec2 positionOf(uvec2 bits) { return vec2(bits >> 8) / 4096. - 2.; }
EdgePoint unpack(uvec2 bits) { return EdgePoint(positionOf(bits), normalize(vec2(bits & 255u) - 128.)); }

bool isWithin(ivec2 texel, ivec2 size) { return min(texel.x, texel.y) >= 0 && all(lessThan(texel, size)); }

uvec2 pointAt(ivec2 texel) { return texelFetch(points, clamp(texel, ivec2(0), textureSize(points, 0) - 1), 0).xy; }

// All beyond the picture is outside, so a shape that touches its border has an edge there.
float coverageAt(ivec2 texel) {
  return isWithin(texel, textureSize(coverage, 0)) ? texelFetch(coverage, texel, 0).r : 0.;
}
