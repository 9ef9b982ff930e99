// The catalyst as glazed ridges, coloured by the depth of the water.
#include <post>

const vec3 LIGHT = vec3(-.45, .6, .66);
const float SURFACE = .135; // the coral is where there is more catalyst than this

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, size = vec2(textureSize(relief, 0));
  vec4 here = postBicubic(relief, uv, 0);
  float height = here.x - SURFACE, cover = smoothstep(-1., 1., height / (fwidth(here.x) + 1e-5));

  // The square root rounds each ridge like a bead of glaze.
  vec3 normal = normalize(vec3(-here.yz * 4.5, sqrt(max(height, 0.)) + .02));
  vec3 glaze = mix(colorA, colorB, smoothstep(-.04, .22, here.w));
  glaze = postToLinear(mix(glaze, colorC, smoothstep(.22, .55, here.w)));
  float diffuse = .5 + .5 * dot(normal, LIGHT);
  float glint = pow(max(dot(normal, normalize(LIGHT + vec3(0, 0, 1))), 0.), 50.);
  vec3 coral = mix(.25 * glaze * glaze, 1.3 * glaze, diffuse * diffuse) + .5 * glint;

  float shadow = smoothstep(.02, .3, texture(relief, uv + 3.5 * LIGHT.xy / size).x);
  vec3 ground = postToLinear(background) * mix(.6, 1.2, min(here.w, 1.)) * (1. - .7 * shadow);
  ground += .25 * glaze * here.x * here.x;
  color = vec4(postDither(postToSrgb(mix(ground, coral, cover)), pixel), 1);
}
