// Six ever smaller copies of the scene, side by side.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  color = postPyramidPack(scene, at, iResolution.xy);
}
