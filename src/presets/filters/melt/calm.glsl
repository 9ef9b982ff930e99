// One texel. x: how far the healing has gone since the last stir, 1 when it is done. y: how hard the unseen hand stirs.
#include <pointer>

const float OPENING_SECONDS = 1.3;

void mainImage(out vec4 state, in vec2 at) {
  PointerStroke stroke = pointerStroke(mouse, iCanvasSize);
  // One stroke at the start shows that the picture can be stirred.
  float unseen = max(wander, opening * step(iTime, OPENING_SECONDS) * clamp(4. * iTime, 0., 1.));
  bool stirred = unseen > 0. || stroke.weight > 0. && stroke.from != stroke.to;
  float done = texelFetch(calm, ivec2(0), 0).x + abs(iTimeDelta) / clamp(heal, .1, 6.);
  state = vec4(stirred ? 0. : min(done, 1.), unseen, 0, 1);
}
