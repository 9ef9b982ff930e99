// Velocity, density and curl on a coarse grid. Pressure moves less than a texel a step, so a frame takes three.
const float SUBSTEPS = 3.;
const float JET_SPEED = .26; // stage units a second
const float GRIP = 16.; // speed gained for each stage unit that the pointer travels
const float TOP_SPEED = 1.2;
const float DRAG = .12; // a second

vec2 firstVelocity(vec2 p) {
  vec2 velocity = vec2(0);
  for (int index = 0; index < EDDIES.length(); index++) {
    vec2 offset = p - diagonal() * EDDIES[index].xy;
    velocity += eddySpin(EDDIES[index], offset) * vec2(-offset.y, offset.x);
  }
  return velocity;
}

void mainImage(out vec4 fluid, in vec2 pixel) {
  vec2 p = pointerStage(pixel, iResolution.xy);
  if (iFrame == 0) {
    fluid = vec4(firstVelocity(p), 0, 0);
    return;
  }
  float seconds = frameSeconds() / SUBSTEPS;
  fluid = fluidStep(flow, pixel / iResolution.xy, seconds, viscosity, vorticity);
  vec2 velocity = fluid.xy * exp(-DRAG * seconds);

  for (int index = 0; index < JETS; index++) {
    Jet source = jet(index);
    float grip = 5. * energy * source.power * bell(p - source.position, JET_RADIUS);
    velocity = mix(source.heading * JET_SPEED, velocity, exp(-grip * seconds));
  }

  // The pointer's push goes by how far it has moved, so a stroke does the same at any frame rate.
  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  vec2 moved = stroke.to - stroke.from;
  velocity += moved * GRIP / SUBSTEPS * pointerBrush(stroke, p, BRUSH_RADIUS);

  velocity *= TOP_SPEED / max(length(velocity), TOP_SPEED);
  fluid.xy = fluidWalls(velocity, pixel, iResolution.xy);
}
