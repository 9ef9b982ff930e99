// Filtering has smoothed the sand. This smooths the outlines of the dunes.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  color = vec4(postDither(postToSrgb(postVignette(postAntialias(scene, uv).rgb, uv, .2)), at), 1);
}
