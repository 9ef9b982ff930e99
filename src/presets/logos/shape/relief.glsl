// The outward tilt of the cushion (xy), smoothed once more; the depth inside it in CSS pixels (z); and its cover (w).
const float TAPS = 18.;

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  vec3 here = textureLod(slope, uv, 0.).xyz;
  vec2 sum = vec2(0);
  for (float tap = .5; tap < TAPS && here.z < 3.; tap++) {
    vec2 offset = sin(2.4 * tap + vec2(0, 1.5707963)) * sqrt(tap / TAPS) * (1. + 1.05 * max(-here.z, 0.));
    // Opposite taps, weighing less towards the rim, leave no ripples for a mirror to show.
    offset /= iResolution.xy;
    sum += (1. - tap / TAPS) * (textureLod(slope, uv + offset, 0.).xy + textureLod(slope, uv - offset, 0.).xy);
  }
  color = vec4(sum / TAPS, -here.z * iCanvasSize.y / iResolution.y / iPixelRatio, textureLod(mark, uv, 0.).a);
}
