// The light that falls on the water, which is level enough for one answer to do everywhere.
#include <ibl>

void mainImage(out vec4 color, in vec2 pixel) { color = vec4(iblDiffuse(environment, vec3(0, 1, 0)), 1); }
