#include <color>

void mainImage(out vec4 color, in vec2 at) {
  color = colorRampSmooth(colors, colorsCount, colorRampPlace(at, iResolution.xy));
}
