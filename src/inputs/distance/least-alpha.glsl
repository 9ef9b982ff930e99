// The least alpha in each block of the source, within a region given as its first texel and the one past its last.
uniform sampler2D source;
uniform ivec4 region;
out vec4 color;

void main() {
  ivec2 first = region.xy + ivec2(gl_FragCoord.xy) * BLOCK, end = min(first + BLOCK, region.zw);
  color = vec4(1);
  for (int y = first.y; y < end.y; y++) {
    for (int x = first.x; x < end.x; x++) color = min(color, texelFetch(source, ivec2(x, y), 0).a);
  }
}
