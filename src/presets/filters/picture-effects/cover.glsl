// Fills the canvas with the picture, as CSS's object-fit: cover does, and turns it into linear light.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 fit = iCanvasSize / vec2(max(textureSize(picture, 0), 1));
  vec4 texel = texture(picture, .5 + (at / iResolution.xy - .5) * fit / max(fit.x, fit.y));
  color = vec4(postToLinear(mix(background, texel.rgb, texel.a)), 1);
}
