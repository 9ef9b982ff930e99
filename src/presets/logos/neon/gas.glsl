// The colour of the gas at each place, and in alpha half of how brightly it burns.
#include <color>
#include <frame>
#include <noise>

void mainImage(out vec4 color, in vec2 at) {
  vec2 point = framePoint(at / iResolution.xy, iCanvasSize, 1., -.5, vec2(0));
  float along = point.x + .12 * sin(3. * point.y + .4 * iTime);
  float surge = 1. + pulse * .45 * sin(7. * along - 1.5 * iTime + .8);
  // Now and then a stretch of tube falters, gently and less than three times a second.
  float falter = flicker * smoothstep(.72, .9, noiseValue(vec2(2.5 * along, 2.5 * iTime + 3.)));
  color = vec4(colorCycle(colors, colorsCount, .75 * along - .05 * iTime + .3).rgb, .5 * surge * (1. - .85 * falter));
}
