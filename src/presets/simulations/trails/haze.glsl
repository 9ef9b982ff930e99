// The glow: two mip levels of the trail, chosen to span the same share of the picture at any size.
void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, size = vec2(textureSize(trail, 0));
  int level = max(int(.5 * log2(size.x * size.y) - 5.5), 1);
  color = vec4(tint(postBicubic(trail, uv, level)) + 1.5 * tint(postBicubic(trail, uv, level + 2)), 1);
}
