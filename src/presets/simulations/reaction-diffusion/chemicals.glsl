// Steps have a fixed size and come at a fixed rate, so the same pattern grows on every display.
#include <noise>
#include <state>

const float STEPS_A_SECOND = 120.;
const float SPORES_A_SECOND = .5;
const float BRUSH_RADIUS = .016;
const float SPORE_RADIUS = 5.; // texels
const vec2 SOWN = vec2(.45, .3); // enough catalyst to take hold, and not so much that it starves

void mainImage(out vec4 state, in vec2 pixel) {
  if (iFrame == 0) {
    state = stateLoad(seed, ivec2(pixel));
    return;
  }
  if (iIteration / 2 < stateStepsDue(iTime, iTimeDelta, STEPS_A_SECOND)) state = halfStep(chemicals, pixel, iTime);
  else state = stateLoad(chemicals, ivec2(pixel));

  if (iIteration != 1) return;
  float touch = pointerBrush(pointerStroke(pointer, iCanvasSize), pointerStage(pixel, iResolution.xy), BRUSH_RADIUS);
  // A spore now and then brings back a reef that harsh settings have killed. It takes only on bare ground.
  if (stateStepsDue(iTime, iTimeDelta, SPORES_A_SECOND) > 0 && state.x > .9) {
    vec2 spore = noiseRandom2(round(iTime * SPORES_A_SECOND)) * iResolution.xy;
    if (distance(pixel, spore) < SPORE_RADIUS && water(pointerStage(spore, iResolution.xy), iTime) < .2) touch = 1.;
  }
  state.xy = mix(state.xy, SOWN, smoothstep(.2, .6, touch));
}
