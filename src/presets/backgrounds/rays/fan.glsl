// Noise round a circle, with about `count` rays to a turn.
float shafts(float angle, float count, float time) {
  return noiseValue(count / TAU * vec2(cos(angle), sin(angle)) + vec2(time, .6 * time));
}

// The light at each angle round the source (x) and at each distance from it (y). It changes slowly with distance,
// so a few rows are enough.
void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = fieldUv(pixel);
  float time = clock(), angle = TAU * (uv.x - .5), far = uv.y / (1.02 - uv.y);
  float count = 130. * density + 14.;
  float broad = shafts(angle, .35 * count, .07 * time + 3.), middle = shafts(angle, count, 20. - .11 * time);
  float fine = mix(shafts(angle, 3.1 * count, 40. + .17 * time), .5, softness);
  float beam = (.3 + .7 * broad) * (.2 + .8 * middle + .55 * fine);
  beam *= beam * beam;
  beam = mix(.45, 2.6 * beam / (1. + 2. * beam), (1. - .6 * softness) * smoothstep(0., .3, far));

  // Mist drifts through the beams, and the brighter ones carry further.
  float mist = noiseValue(2.6 * far * vec2(sin(angle), cos(angle)) + time * vec2(.06, -.04));
  float cone = exp(-(1. - cos(angle)) * (1. - spread) / (.02 + .35 * spread));
  float fall = exp(-far / (reach * (.55 + .35 * middle)));
  float light = intensity * (6. * (beam + .14) * cone * fall * (.7 + .6 * mist) + 8. * glow * exp(-5.5 * far));

  float hue = shafts(angle, .25 * count, 60. - .05 * time);
  color = colorRampRead(ramp, 1.1 * exp(-.6 * light) + .55 * (hue - .5) * smoothstep(0., .5, far));
  color.a *= 1. - exp(-1.1 * light);
}
