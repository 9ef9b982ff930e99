// The fluid's velocity. The pointer drags it along, and so does an unseen hand.
#include <fluid>
#include <pointer>

vec2 hand(float time) { return fluidShape(flow) * vec2(-.36 * cos(1.9 * time), .22 * sin(3.3 * time + 3.4)); }

vec2 dragged(vec2 velocity, PointerStroke stroke, vec2 point, float seconds) {
  vec2 pace = (stroke.to - stroke.from) / max(seconds, 1e-3);
  float radius = size * iPixelRatio / sqrt(iCanvasSize.x * iCanvasSize.y);
  float grip = min(pointerBrush(stroke, point, radius) / POINTER_HOVER, 1.) * (1. - exp(-30. * seconds));
  return mix(velocity, pace / (1. + .6 * length(pace)), grip);
}

void mainImage(out vec4 state, in vec2 at) {
  float seconds = min(abs(iTimeDelta), .05);
  vec2 point = pointerStage(at, iResolution.xy);
  state = fluidStep(flow, at / iResolution.xy, seconds, 3., 9. * swirl);
  state *= lasting(3.5 + 3. * swirl * swirl);
  state.xy = dragged(state.xy, pointerStroke(mouse, iCanvasSize), point, seconds);

  float unseen = texelFetch(calm, ivec2(0), 0).y;
  PointerStroke stroke = PointerStroke(hand(iTime - seconds), hand(iTime), POINTER_HOVER * unseen);
  state.xy = dragged(state.xy, stroke, point, seconds);
  state.xy = fluidWalls(state.xy, at, iResolution.xy);
}
