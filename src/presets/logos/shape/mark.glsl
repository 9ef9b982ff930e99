// The whole picture, fitted into the canvas. Its opaque part is the mark or, if it is all opaque, its dark part.
#include <frame>
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 size = vec2(max(textureSize(picture, 0), 1));
  vec2 uv = frameContain(.5 + (at / iResolution.xy - .5) / max(scale, .01), iCanvasSize, size);
  vec4 texel = texture(picture, uv);
  bool opaque = textureLod(picture, vec2(.5), 16.).a > .998;
  float cover = opaque ? clamp(1.5 - 2. * postLuminance(texel.rgb), 0., 1.) : texel.a;
  vec2 within = clamp(.5 + min(uv, 1. - uv) / fwidth(uv), 0., 1.);
  color = vec4(0, 0, 0, cover * within.x * within.y);
}
