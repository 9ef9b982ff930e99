// The picture times its alpha, blurred by the frost. The taps lie on a sunflower's spiral, which covers a disc evenly.
const int TAPS = 8;

void mainImage(out vec4 color, in vec2 at) {
  float radius = frost * amount * iPixelRatio;
  // Even clear glass takes a slight blur, or the ribs would alias where they squeeze fine detail.
  float width = max(radius, 1. + amount * refraction);
  color = vec4(0);
  for (int tap = 0; tap < TAPS; tap++) {
    float turn = 2.4 * float(tap), reach = radius * sqrt((float(tap) + .5) / float(TAPS));
    color += premultiplied(pictureAt((at + reach * vec2(cos(turn), sin(turn))) / iResolution.xy, width));
    if (radius <= 0.) return;
  }
  color /= float(TAPS);
}
