// The new picture soaks through the old one in patches, like ink through paper.

const float SOFTNESS = .22;

float random(vec2 cell) {
  vec2 folded = fract(cell * vec2(.3719, .5863) + .17) * 37.;
  return fract(folded.x * folded.y * (folded.x + folded.y) * .173);
}

float valueNoise(vec2 at) {
  vec2 cell = floor(at), f = smoothstep(0., 1., fract(at));
  return mix(
    mix(random(cell), random(cell + vec2(1, 0)), f.x),
    mix(random(cell + vec2(0, 1)), random(cell + 1.), f.x), f.y);
}

// From 0 to 1. Each octave is turned, so that no grid shows.
float clouds(vec2 at) {
  float sum = 0., total = 0., weight = 1.;
  for (int i = 0; i < 6; i++) {
    at = mat2(1.6, 1.2, -1.2, 1.6) * at + 5.3;
    sum += weight * valueNoise(at);
    total += weight;
    weight *= .58;
  }
  return sum / total;
}

vec4 transition(vec2 uv) {
  vec2 at = (uv - .5) * vec2(ratio, 1) / sqrt(ratio) * 2.;
  at += .35 * vec2(valueNoise(at * 2. + 11.), valueNoise(at * 2. - 7.));
  // Sums of noise crowd round a half. Spreading them out keeps the pace even.
  float turn = smoothstep(.2, .8, clouds(at)) * (1. - SOFTNESS);
  return mix(getFromColor(uv), getToColor(uv), smoothstep(turn, turn + SOFTNESS, progress));
}
