// One small blur serves every copy in the pyramid: the smaller the copy, the further it reaches in the picture.
#include <blur>

void mainImage(out vec4 color, in vec2 at) {
  color = blurGaussian5(pyramid, at / iResolution.xy, vec2(1, 0) / iResolution.xy);
}
