// Adds up all of the pyramid's copies but the sharpest, which need few pixels. Alpha is the sum of their weights.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  color = vec4(0);
  float weight = 1.;
  for (int level = 1; level < POST_PYRAMID_LEVELS; level++) {
    weight *= spread;
    color += weight * vec4(postPyramidRead(pyramid, at / iResolution.xy, level).rgb, 1);
  }
}
