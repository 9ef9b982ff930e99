// Where each place's piece of the picture has come from. Only this is carried along, so the picture stays sharp, and a
// video keeps playing.
#include <fluid>

void mainImage(out vec4 state, in vec2 at) {
  float seconds = min(abs(iTimeDelta), .05);
  vec2 uv = at / iResolution.xy, from = fluidTrace(flow, uv, seconds);
  vec2 offset = textureLod(shift, from, 0.).xy + (from - uv) * fluidShape(flow);
  offset *= lasting(2.4);
  state = vec4(offset, length(offset), 1);
}
