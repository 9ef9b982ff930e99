// Adds up the pyramid's copies. Done here and not in the Image pass, its 24 fetches fall on far fewer pixels.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  color = vec4(postPyramidBloom(pyramid, at / iResolution.xy, spread), 1);
}
