// Where the edge passes between a texel and a neighbour, the point at which it does.
out uvec2 result;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy), across = ivec2(0);
  float own = coverageAt(texel), steepest = 0.;
  for (int i = 0; i < 4; i++) {
    ivec2 offset = (i < 2 ? ivec2(1, 0) : ivec2(0, 1)) * (1 - 2 * (i & 1));
    float other = coverageAt(texel + offset);
    if ((own < .5) == (other < .5) || abs(own - other) <= steepest) continue;
    steepest = abs(own - other);
    across = offset;
  }
  result = uvec2(0);
  if (steepest == 0.) return;

  // From here on, `texel` is the inner one of the two, and `across` leads outwards.
  if (own < .5) {
    texel += across;
    across = -across;
  }
  float inner = coverageAt(texel), outer = coverageAt(texel + across);
  // The next texel each way counts only if the slope goes on there. In a thin stroke, it belongs to the far edge.
  float high = max(coverageAt(texel - across), inner), low = min(coverageAt(texel + 2 * across), outer);
  // The area under these four places both an antialiased step and a soft ramp exactly.
  float shift = clamp((.5 * (high + low) + inner + outer - 1.5) / (high - low), -.5, .5);

  ivec2 along = across.yx;
  vec2 before = vec2(coverageAt(texel - along), coverageAt(texel - along + across));
  vec2 after = vec2(coverageAt(texel + along), coverageAt(texel + along + across));
  float tilt = clamp(dot(before - after, vec2(.5)) / (high - low), -2., 2.);
  vec2 position = vec2(texel) + .5 + (.5 + shift) * vec2(across);
  result = pack(EdgePoint(position, normalize(vec2(across) + tilt * vec2(along))));
}
