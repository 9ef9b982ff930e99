// Gray-Scott: food (x) is fed in, and a catalyst (y) eats it to make more of itself and is drained away.
#include <blur>
#include <pointer>

const float STEP = 2.5; // in the model's units of time
const vec2 SPREAD = vec2(.7, .35); // the share of each chemical that a step blurs: food diffuses twice as fast
const float TIDE_KILL = .0105;

// 0 on the reef and 1 in open water, where the catalyst drains too fast to live. It drifts, so growth never ends.
float water(vec2 p, float time) {
  float shore = sin(2.6 * p.x - 4. * p.y + 1.1 * sin(3.1 * p.x + 2.7 * p.y + .05 * time) + .06 * time + 1.7);
  return tide * smoothstep(-.55, 1.1, -shore);
}

// A step takes two iterations, because diffusion is a separable blur. The first blurs across, into z and w.
// The second blurs those down, and reacts.
vec4 halfStep(sampler2D grid, vec2 pixel, float time) {
  vec2 uv = pixel / iResolution.xy, state = texelFetch(grid, ivec2(pixel), 0).xy;
  bool down = iIteration % 2 == 1;
  vec4 blurred = blurGaussian5(grid, uv, vec2(!down, down) / iResolution.xy);
  if (!down) return vec4(state, blurred.xy);

  state = mix(state, blurred.zw, SPREAD);
  float eaten = state.x * state.y * state.y;
  float drain = feed + kill + TIDE_KILL * water(pointerStage(pixel, iResolution.xy), time);
  return vec4(clamp(state + STEP * vec2(feed * (1. - state.x) - eaten, eaten - drain * state.y), 0., 1.), 0, 0);
}
