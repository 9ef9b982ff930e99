// The glow, and the level streak that an anamorphic lens draws through a light.
const float TAPS = 10.;

void mainImage(out vec4 light, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  light = scattered(uv) * (1. - .6 * streak);
  if (streak <= 0.) return;
  // Taps start at another place in each row, which turns the steps between them into a fine brushed texture.
  float reach = 7. * radius * iPixelRatio / iCanvasSize.x, start = fract(.618 * at.y);
  for (float tap = 0.; tap < TAPS; tap++) {
    float along = (tap + start) / TAPS;
    vec2 offset = vec2(along * along * reach, 0);
    light += streak * 1.6 / TAPS * (textureLod(bright, uv + offset, 1.) + textureLod(bright, uv - offset, 1.)) * (1. - along) * 2.;
  }
}
