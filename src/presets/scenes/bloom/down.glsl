// A Gaussian is separable: a blur across and then one down equal the round one, in far fewer fetches.
#include <blur>

void mainImage(out vec4 color, in vec2 at) {
  color = blurGaussian5(pyramid, at / iResolution.xy, vec2(0, 1) / iResolution.xy);
}
