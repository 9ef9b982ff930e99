// Averages the paint along the current: line integral convolution (Cabral and Leedom 1993).
#include <blur>

const int STEPS = 12;

void mainImage(out vec4 color, in vec2 at) {
  vec2 span = stroke * sqrt(iResolution.x * iResolution.y) / iResolution.xy;
  color = blurFlow(paint, flow, at / iResolution.xy, span, STEPS);
}
