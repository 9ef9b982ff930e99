// A Gaussian is separable: blurring across and then down costs 2n fetches a texel, where one pass would cost n * n.
#include <blur>

void mainImage(out vec4 color, in vec2 at) {
  // The radius is a fraction of the canvas, so the picture looks the same at any size.
  float deviation = radius * sqrt(iResolution.x * iResolution.y);
  color = blurGaussian(source, at / iResolution.xy, DIRECTION / iResolution.xy, deviation);
}
