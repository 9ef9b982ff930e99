// No pressure to solve for: the flow circles whatever rotation it finds in the paint's contours, at three scales.
// Circling neither gathers nor spreads, so the result moves like a liquid, and every thread of paint rolls itself up.
const float SPEED = 2.8; // stage units a second, for each unit of rotation
const float RESPONSE = 5.; // a second: how fast the flow follows the paint, and forgets the pointer
const float BRUSH_RADIUS = .08;

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, p = pointerStage(pixel, iResolution.xy);
  // The ring of samples turns by the golden angle each frame, so its corners average out.
  vec2 wanted = SPEED * fluidRotation(contours, uv, 2, 4, breadth, 2.4 * float(iFrame % 1000));
  vec2 velocity = mix(wanted, texture(flow, uv).xy, iFrame == 0 ? 0. : exp(-RESPONSE * frameSeconds()));

  // The pointer drags a pair of eddies along, one on each side of its path.
  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  vec2 moved = stroke.to - stroke.from, around = pointerOffset(stroke, p).yx * vec2(-1, 1) / BRUSH_RADIUS;
  velocity += 8. * pointerBrush(stroke, p, BRUSH_RADIUS) * (moved - 2. * dot(moved, around) * around);
  color = vec4(velocity / max(length(velocity), 1.), 0, 0);
}
