// The scene has one ray for each pixel, so its edges are smoothed afterwards.
#include <post>

void mainImage(out vec4 color, in vec2 pixel) { color = postAntialias(scene, pixel / iResolution.xy); }
