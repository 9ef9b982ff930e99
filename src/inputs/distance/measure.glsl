// The signed distance, in picture heights, to the edge around the point that the flood has found.
out vec4 color;

// Each point stands for a piece of the edge this long each way. Bare points would make the field ripple near them.
const float HALF_LENGTH = .6;

void main() {
  vec2 size = vec2(textureSize(points, 0));
  uvec2 found = pointAt(ivec2(gl_FragCoord.xy));
  float least = length(size), side = coverageAt(ivec2(gl_FragCoord.xy)) < .5 ? 1. : -1., nearestSide = side;
  for (int i = 0; i < 10 && found.x != 0u; i++) {
    EdgePoint point = unpack(i == 9 ? found : pointAt(ivec2(positionOf(found)) + ivec2(i % 3, i / 3) - 1));
    vec2 away = gl_FragCoord.xy - point.position;
    float above = dot(away, point.normal);
    float beyond = max(abs(away.x * point.normal.y - away.y * point.normal.x) - HALF_LENGTH, 0.);
    float gap = length(vec2(above, beyond));
    if (gap >= least) continue;
    least = gap;
    // Smoothing may have moved the edge past the centre of a texel that it touches.
    nearestSide = gap < .5 && beyond == 0. ? sign(above) : side;
  }
  color = vec4(nearestSide * least / size.y, 0, 0, 1);
}
