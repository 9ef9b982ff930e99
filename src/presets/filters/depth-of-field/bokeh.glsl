// The wide blurs: discs, at half size.

const int RINGS = 4;

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  color = blurDisc(light, uv, confusionAt(uv), RINGS);
}
