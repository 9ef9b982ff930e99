// The distance's gradient (xy), averaged over a disc that grows with the depth, and the distance in texels (z). The
// gradient alone would have a crease down the middle of each stroke. The average falls smoothly from 1 at the edge to 0
// there, in a hairline as in a broad face. By the divergence theorem, it can be taken round the disc's rim.
const float TAPS = 24.;

void mainImage(out vec4 color, in vec2 at) {
  float gap = textureLod(field, at / iResolution.xy, 0.).r * iResolution.y, radius = 1.5 + 1.45 * max(-gap, 0.);
  vec2 sum = vec2(0);
  for (float tap = 0.; tap < TAPS && gap < 4.; tap++) {
    vec2 way = sin(6.2831853 * tap / TAPS + vec2(0, 1.5707963)), place = at + radius * way;
    // Past the border, the distance goes on growing.
    float beyond = distance(place, clamp(place, vec2(0), iResolution.xy));
    sum += way * (textureLod(field, place / iResolution.xy, 0.).r * iResolution.y + beyond);
  }
  color = vec4(2. * sum / (TAPS * radius), gap, 1);
}
