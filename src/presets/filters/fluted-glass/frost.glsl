// The picture times its alpha, blurred by the frost. The taps lie on a sunflower's spiral, which covers a disc evenly.
void mainImage(out vec4 color, in vec2 at) {
  float radius = frost * amount * iPixelRatio, taps = radius > 0. ? 12. : 0., texel = iCanvasSize.x / iResolution.x;
  color = vec4(0);
  for (float tap = 0.; tap < taps; tap++) {
    vec2 offset = radius * sqrt((tap + .5) / taps) * sin(2.4 * tap + vec2(0, 1.5707963));
    color += premultiplied(pictureAt(at / iResolution.xy + offset / iCanvasSize, max(.8 * radius, .6 * texel))) / taps;
  }
}
