// The least red of the four texels around `uv`. In a survey of distances, a ray can safely start that far along.
float nearestAround(sampler2D distances, vec2 uv) {
  ivec2 last = textureSize(distances, 0) - 1, corner = ivec2(floor(uv * vec2(last + 1) - .5));
  float least = 1e4;
  for (int i = 0; i < 4; i++) {
    least = min(least, texelFetch(distances, clamp(corner + ivec2(i & 1, i >> 1), ivec2(0), last), 0).r);
  }
  return least;
}
