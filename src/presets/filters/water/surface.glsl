// The surface's slope (xy), and the light that it gathers on the bottom (zw). Lengths are in wavelengths.
#include <noise>

// Bright where the cells about wandering points meet, and brightest where three do, as the net in a pool is.
float net(vec2 point, float time, float sharpness) {
  vec2 cell = floor(point);
  float sum = 0., squares = 0.;
  for (int near = 0; near < 9; near++) {
    vec2 other = cell + vec2(near % 3 - 1, near / 3 - 1);
    uint bits = noiseHash(uint(int(other.x) + 4099 * int(other.y)));
    vec2 chance = vec2(bits & 65535u, bits >> 16) / 65536.;
    vec2 swing = abs(2. * fract(chance + time * (.05 + .06 * chance.yx)) - 1.);
    vec2 gap = other + .15 + .7 * swing * swing * (3. - 2. * swing) - point;
    float weight = exp2(-sharpness * dot(gap, gap));
    sum += weight;
    squares += weight * weight;
  }
  return 1. - squares / (sum * sum);
}

void mainImage(out vec4 surface, in vec2 at) {
  vec2 point = (at / iResolution.xy - .5) * iCanvasSize / (max(size, 1.) * iPixelRatio);
  vec2 slope = vec2(0), way = vec2(.6, .8);
  float number = 2.6, swell = 0.;
  // Each wave is shorter than the last and rides on those before it. As in deep water, long waves are the fastest.
  for (float wave = 0.; wave < 7.; wave++) {
    float phase = number * dot(way, point + .07 * slope) - .55 * sqrt(number) * iTime + 2.1 * wave * wave;
    slope += way * cos(phase) * mix(.5, .1 + .6 * ripples, wave / 6.);
    if (wave == 1.) swell = slope.x - slope.y;
    way = mat2(-.737, .675, -.675, -.737) * way;
    number *= 1.38;
  }
  // The swell brings the net in and out of focus, and a finer, fainter net lies across it.
  float wide = net(1.5 * point + .2 * slope, iTime, 15. + 5. * swell) * (.97 + .1 * swell);
  surface = vec4(slope, wide, net(mat2(2.2, 1.5, -1.5, 2.2) * point - .36 * slope.yx, iTime + 9., 9.));
}
