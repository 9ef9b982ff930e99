// How much warm (x) and cool (y) ink there is, on a much finer grid than the flow that carries it.
// z is a grain, which the flow draws out into threads even where the ink is of one thickness.
const float GROWTH = .82, TRICKLE = .55, CLEARING = .7, GRAIN_RENEWAL = .22; // each a second
const float BRISTLES = 260.; // radians a stage unit

float freshGrain(vec2 p) { return sin(52. * p.y + 5. * sin(6. * p.x + .3 * iTime) + 3. * sin(17. * p.y)); }

// Two streams of ink, as the opening eddies would have left them: the point is turned back around each.
vec3 firstInk(vec2 p) {
  const int ROUNDS = 5;
  const float AGE = 5.2; // seconds
  p *= diagonal();
  for (int turn = 0; turn < ROUNDS * EDDIES.length(); turn++) {
    vec4 eddy = EDDIES[turn % EDDIES.length()];
    p = fluidTurn(p, eddy.xy, -AGE / float(ROUNDS) * eddySpin(eddy, p - eddy.xy));
  }
  vec2 depth = vec2(p.y, -p.y);
  return vec3(.9 * smoothstep(0., .06, depth) * exp(-14. * depth * depth), 1.8 * noiseValue(vec2(1.2, 40.) * p) - .9);
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, p = pointerStage(pixel, iResolution.xy);
  if (iFrame == 0) {
    color = vec4(firstInk(p), 0);
    return;
  }
  float seconds = frameSeconds();
  vec3 carried = clamp(fluidSharp(dye, fluidTrace(flow, uv, seconds)).xyz, vec3(0, 0, -1), vec3(1.3, 1.3, 1));
  float grain = mix(1.6 * freshGrain(p), carried.z, exp(-GRAIN_RENEWAL * seconds));

  // Near a jet the ink that is there already thickens, so threads light up where pouring would make a blot.
  vec4 source = texture(supply, uv);
  float room = max(1.1 - carried.x - carried.y, 0.);
  // Where the two have mixed they clear each other, or all would end up one purple.
  vec2 rate = GROWTH * source.xy * room - CLEARING * carried.yx - fade;
  vec2 ink = carried.xy * exp(seconds * rate) + seconds * TRICKLE * source.zw * room;

  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  float poured = (12. * seconds + 35. * distance(stroke.from, stroke.to)) * pointerBrush(stroke, p, .5 * BRUSH_RADIUS);
  float warmth = smoothstep(-.2, .2, cos(.9 * iTime)), bristle = cos(BRISTLES * length(pointerOffset(stroke, p)));
  color = vec4(mix(vec3(warmth, 1. - warmth, .7 * bristle), vec3(ink, grain), exp(-poured)), 0);
}
