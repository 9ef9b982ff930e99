// Filtering has smoothed the sand. This smooths the outlines of the dunes: a crest that covers part of a pixel has the
// colour of the pixel below.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  vec4 here = texture(scene, uv);
  vec3 light = mix(here.rgb, texture(scene, uv - vec2(0, 1) / vec2(textureSize(scene, 0))).rgb, here.a);
  color = vec4(postDither(postToSrgb(postVignette(light, uv, .2)), at), 1);
}
