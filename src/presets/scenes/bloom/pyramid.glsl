// Six ever smaller copies of the scene, side by side, laid out as by postPyramidPack. The blur that follows is wide
// enough to let four fetches do here, in place of that function's sixteen.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 twelfths = 12. * at / iResolution.xy;
  vec4 tile = post_tile(twelfths.y < 8. ? int(twelfths.x / 8.) : 2 + int(twelfths.x / 3.), iResolution.xy);
  vec2 inside = clamp(at - tile.xy, vec2(.5), tile.zw - .5), shrink = vec2(textureSize(scene, 0)) / tile.zw;
  // A mip level finer than the copy, or a moving highlight would flicker.
  float lod = floor(log2(max(shrink.x, shrink.y)) - .5);
  color = vec4(0);
  for (int tap = 0; tap < 4; tap++) {
    color += .25 * textureLod(scene, (inside + .5 * vec2(tap & 1, tap >> 1) - .25) / tile.zw, lod);
  }
}
