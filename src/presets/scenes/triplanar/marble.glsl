// One tile of banded stone, in sRGB like a picture file. Every wave fits it a whole number of times, so it wraps.
#include <noise>

const float TURN = 6.2831853;
const vec3 CHALK = vec3(.95, .93, .87);

void mainImage(out vec4 color, in vec2 at) {
  // Shearing each axis by the other, ever more finely, folds straight layers as a current would.
  vec2 angle = TURN * at / iResolution.xy;
  for (float fold = 1.; fold < 7.; fold++) angle += .8 / pow(fold, 1.3) * sin(fold * angle.yx + vec2(1.7, 4.1) * fold);
  float layer = 6. * (angle.x + 2. * angle.y) / TURN;

  // Noise read around a circle comes back to its start, so the bands wrap too.
  float tone = noiseFbm(1.5 * vec2(cos(TURN * layer / 6.), sin(TURN * layer / 6.)) + 5., 4, .6) + .1;
  vec3 stone = mix(.22 * stoneColor, stoneColor, smoothstep(.2, .5, tone));
  stone = mix(stone, mix(stoneColor, CHALK, .45), smoothstep(.5, .66, tone));
  stone = mix(stone, CHALK, smoothstep(.64, .7, tone));
  float vein = 1. - smoothstep(0., fwidth(layer), abs(mod(layer, 2.) - 1.) - .04);
  color = vec4(mix(stone, veinColor, vein), 1);
}
