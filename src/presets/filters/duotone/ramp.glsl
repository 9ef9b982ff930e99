// The colour for each tone of the picture, with brightness and contrast worked in.
#include <color>

void mainImage(out vec4 color, in vec2 at) {
  color = colorRampSmooth(colors, colorsCount, toned(colorRampPlace(at, iResolution.xy)));
}
