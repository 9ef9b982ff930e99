// A list for each tile of the particles that are in both its column and its row. -1 ends it.
void mainImage(out vec4 ids, in vec2 pixel) {
  ivec2 tile = ivec2(int(pixel.x) / LIST_TEXELS, pixel.y);
  // Counts up through the earlier texels' entries, and reaches 0 at this texel's first.
  int place = -4 * (int(pixel.x) % LIST_TEXELS);
  ids = vec4(-1);
  // From the rim inwards: should a list fill up, what it leaves out is lost in the core's glare.
  for (int group = GROUPS - 1; group >= 0 && place < 4; group--) {
    vec4 column = stateLoad(strips, ivec2(tile.x, group)), row = stateLoad(strips, ivec2(TILES + tile.y, group));
    ivec4 both = ivec4(column) & ivec4(row);
    // Takes the set bits out one at a time.
    while (both != ivec4(0)) {
      int part = both.x != 0 ? 0 : both.y != 0 ? 1 : both.z != 0 ? 2 : 3, lowest = both[part] & -both[part];
      both ^= lowest * ivec4(equal(ivec4(part), ivec4(0, 1, 2, 3)));
      float id = float(GROUP * group + part) + 4. * round(log2(float(lowest)));
      ids = mix(ids, vec4(id), equal(ivec4(place++), ivec4(0, 1, 2, 3)));
    }
  }
}
