// Smooths the stairs of a picture drawn with one ray a pixel, by blurring a little along each edge and not across it.
// It takes seven fetches, where postAntialias may take twenty-six; the longest stairs are left a little more visible.
vec4 smoothEdges(sampler2D picture, vec2 uv) {
  vec2 texel = 1. / vec2(textureSize(picture, 0)), slope = vec2(0);
  vec4 low = vec4(1e4), high = -low;
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(i & 1, i >> 1) - .5;
    vec4 color = textureLod(picture, uv + corner * texel, 0.);
    slope += corner * postLuminance(color.rgb);
    low = min(low, color), high = max(high, color);
  }
  vec4 own = textureLod(picture, uv, 0.);
  if (length(slope) < .005) return own;
  vec2 along = vec2(-slope.y, slope.x) / length(slope);
  // The nearer an edge lies to a row or a column, the longer its stairs are.
  along *= smoothstep(.005, .025, length(slope)) * min(.6 / (min(abs(along.x), abs(along.y)) + .01), 1.6);
  vec4 sides = textureLod(picture, uv + along * texel, 0.) + textureLod(picture, uv - along * texel, 0.);
  // A faint edge may lead into a strong one, whose colour does not belong here. A lone bright texel keeps its own.
  return clamp(.3 * own + .35 * sides, min(low, own), max(high, own));
}
