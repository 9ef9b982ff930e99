// The glow, and the level streak that an anamorphic lens draws through a light.
void mainImage(out vec4 light, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  light = scattered(uv) * (1. - .6 * streak);
  for (float tap = -12.; tap <= 12. && streak > 0.; tap++) {
    float weight = 1. - abs(tap) / 13., aside = tap / float(textureSize(columns, 0).x);
    light += .2 * streak * weight * weight * textureLod(columns, uv + vec2(aside, 0), 0.);
  }
}
