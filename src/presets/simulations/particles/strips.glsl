// For each column of tiles, then each row: a bit for every particle, set if it reaches into that strip.
void mainImage(out vec4 bits, in vec2 pixel) {
  int axis = int(pixel.x) / TILES;
  float width = iCanvasSize[axis] / sqrt(iCanvasSize.x * iCanvasSize.y) / float(TILES);
  float middle = (float(int(pixel.x) % TILES - TILES / 2) + .5) * width;
  ivec4 found = ivec4(0);
  for (int bit = 0; bit < GROUP / 4; bit++) {
    for (int part = 0; part < 4; part++) {
      vec4 sprite = stateLoad(sprites, ivec2(4 * bit + part, pixel.y));
      found[part] |= int(abs((axis == 0 ? sprite.x : sprite.y) - middle) < .5 * width + sprite.z) << bit;
    }
  }
  bits = vec4(found);
}
