// The glow is added in linear light, before the tone map. It needs no threshold: only bright light shows.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  vec3 light = texture(scene, uv).rgb + glow * texture(halo, uv).rgb;
  // A little of each colour spills into the others, so the heart of a lamp burns white.
  light += .04 * postLuminance(light);
  // Screened over the background, which so keeps the very colour that the page asked for.
  vec3 shown = mix(postToLinear(background), vec3(1), 1. - exp(-exposure * light));
  color = vec4(postDither(postToSrgb(inked(shown, 1.5 * exposure * light)), at), 1);
}
