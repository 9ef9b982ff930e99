// The bright parts in a few wide columns, from which a long streak takes few fetches.
void mainImage(out vec4 light, in vec2 at) {
  light = vec4(0);
  for (float tap = -7.5; tap < 8. && streak > 0.; tap++) {
    light += textureLod(bright, (at + vec2(tap / 8., 0)) / iResolution.xy, 0.) * (8. - abs(tap)) / 64.;
  }
}
