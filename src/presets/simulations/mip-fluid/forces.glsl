// The flow carries itself, and is pushed about. What that does to its volume is put right two passes on.
const float LIFT = .16; // stage units a second squared, for each unit of ink
const float DRAG = .3; // a second
const float SMOOTHING = 5.; // a second

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, p = pointerStage(pixel, iResolution.xy);
  if (iFrame == 0) {
    color = vec4(4. * (p - fluidStir(p, .5, .15, 4)), 0, 0);
    return;
  }
  float seconds = frameSeconds();
  vec2 from = fluidTrace(flow, uv, seconds), velocity = textureLod(flow, from, 0.).xy, amounts = texture(ink, uv).xy;

  // Central differences cannot see a pattern that flips from texel to texel, so a little viscosity must remove it.
  vec2 nearby = vec2(0);
  for (int tap = 0; tap < 4; tap++) {
    nearby += .25 * textureLod(flow, from + (vec2(tap % 2, tap / 2) - .5) / iResolution.xy, 0.).xy;
  }
  velocity = mix(nearby, velocity, exp(-SMOOTHING * seconds));

  vec2 push = vec2(0, LIFT * buoyancy * (amounts.x + amounts.y));
  push += .55 * turbulence * fluidMipTurbulence(flow, from, 2, 4);
  push += confinement * (1.4 * fluidMipConfinement(measures, from, 0) + .2 * fluidMipConfinement(measures, from, 2));
  // Drag grows with speed, which bounds what turbulence and confinement can add.
  velocity = (velocity + push * seconds) / (1. + (DRAG + 2. * length(velocity)) * seconds);

  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  velocity += 12. * (stroke.to - stroke.from) * pointerBrush(stroke, p, BRUSH_RADIUS);
  color = vec4(fluidWalls(velocity / max(length(velocity), 1.), pixel, iResolution.xy), 0, 0);
}
