// The picture, with noise in alpha for the thickness of the paint. Smeared along with it, that makes bristle marks.
#include <noise>

const float BRISTLES = 170.;

void mainImage(out vec4 color, in vec2 at) {
  // No finer than two texels, which is all that a small canvas can hold.
  vec2 point = at * min(BRISTLES / sqrt(iResolution.x * iResolution.y), .5);
  color = vec4(texture(sharp, at / iResolution.xy).rgb, noiseValue(mat2(.8, -.6, .6, .8) * point));
}
