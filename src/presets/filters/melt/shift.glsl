// Where each place's piece of the picture has come from. Only this is carried along, so the picture stays sharp, and a
// video keeps playing.
#include <fluid>

void mainImage(out vec4 state, in vec2 at) {
  float seconds = min(abs(iTimeDelta), .05);
  vec2 uv = at / iResolution.xy, from = fluidTrace(flow, uv, seconds);
  vec2 offset = textureLod(shift, from, 0.).xy + (from - uv) * fluidShape(flow);
  // A steady pull beside the proportional one brings it all the way home.
  float far = length(offset), left = max(far - abs(iTimeDelta) / heal * (3.5 * far + .02), 0.);
  state = vec4(offset * left / max(far, 1e-9), left, 1);
}
