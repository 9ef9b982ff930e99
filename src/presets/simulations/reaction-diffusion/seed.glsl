// The first frame, drawn once: a guess at the grown pattern, which the other iterations let the chemistry settle.
#include <noise>

const int WAVES = 24;
const float WAVELENGTH = 15.; // of the grown pattern, in texels

void mainImage(out vec4 state, in vec2 pixel) {
  if (iIteration > 1) {
    state = halfStep(seed, pixel, 0.);
    return;
  }
  // Waves of one length from many directions add up to a maze. Bending the space makes it flow.
  vec2 bent = pixel + 8. * sin(pixel.yx / vec2(43, 51) + 1.), sum = vec2(0);
  for (int wave = 0; wave < WAVES; wave++) {
    vec2 chance = noiseRandom2(float(wave));
    float angle = .1 + 1.9 * (float(wave) + chance.x) / float(WAVES);
    float phase = 6.2832 * (dot(bent, vec2(cos(angle), sin(angle))) / WAVELENGTH + chance.y);
    sum += vec2(cos(phase), sin(phase));
  }
  float depth = water(pointerStage(pixel, iResolution.xy), 0.);
  // Towards open water the ridges break up into beads.
  float beads = smoothstep(.1, .45, depth) * (1. - cos(6.2832 * dot(bent, vec2(.81, -.58)) / (1.1 * WAVELENGTH)));
  float ridge = smoothstep(-1., 1., sum.x / (length(sum) + 1e-3) - beads) * step(depth, .75);
  state = vec4(.6 + .3 * depth - .25 * ridge, .36 * ridge, 0, 0);
}
