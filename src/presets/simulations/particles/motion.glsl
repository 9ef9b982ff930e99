// One texel for each particle: position (xy) and velocity (zw). This pass knows nothing of how they are drawn.
const float STIFFNESS = 3.; // of the spring that pulls a particle home, a second squared
const float DAMPING = 2.4; // a second
const float BRUSH_RADIUS = .09;

void mainImage(out vec4 particle, in vec2 pixel) {
  int id = int(pixel.x) + GROUP * int(pixel.y);
  vec2 target = home(id).xy;
  if (iFrame == 0) {
    particle = vec4(target, 0, 0);
    return;
  }
  particle = stateLoad(motion, addressOf(id));
  float seconds = min(abs(iTimeDelta), .1);

  // The pointer sweeps particles along and pushes them aside, the light ones most.
  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  vec2 aside = pointerOffset(stroke, particle.xy) / BRUSH_RADIUS, moved = stroke.to - stroke.from;
  float lightness = .4 + noiseRandom(vec2(id, 1));
  vec2 kick = 5. * moved + aside * (4. * seconds + 4. * length(moved));
  particle.zw += lightness * kick * pointerBrush(stroke, particle.xy, BRUSH_RADIUS);

  // Velocity first, then position with the new velocity: in the other order a spring gains energy.
  particle.zw = (particle.zw + STIFFNESS * (target - particle.xy) * seconds) * exp(-DAMPING * seconds);
  particle.xy += particle.zw * seconds;
}
