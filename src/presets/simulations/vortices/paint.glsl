// The paint is two numbers a texel. Both colour and raise it, and the first also drives the flow.
// Without fresh paint, stirring would end in one even colour. Rates are a second.
const float HILL_RENEWAL = .45;
const float STRIPE_RENEWAL = .7;
const float WINDING = 8.; // radians, at the core of a fresh spiral

// A wandering grid with a hill or a hollow in each cell (x), and stripes wound up around them (y).
vec2 freshPaint(vec2 p) {
  vec2 bent = p + .06 * sin(5.3 * p.yx + vec2(.21, -.17) * iTime) + vec2(.012, .005) * iTime;
  vec2 place = bent * mat2(2.1, 1.2, -1.2, 2.1) + vec2(.15, .4), corner = floor(place - .5);
  float cell = sin(3.1416 * place.x) * sin(3.1416 * place.y);
  for (int near = 0; near < 4; near++) {
    vec2 index = corner + vec2(near % 2, near / 2), offset = place - index - .5;
    float way = 1. - 2. * mod(index.x + index.y, 2.);
    place = fluidTurn(place, index + .5, WINDING * way * exp(-13. * dot(offset, offset)));
  }
  return vec2(cell * cell * cell, .75 * sin(dot(place, vec2(-2.6, 7.1)) + 1.3 * sin(3. * place.x) + .1 * iTime));
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 p = pointerStage(pixel, iResolution.xy), fresh = freshPaint(p);
  if (iFrame == 0) {
    color = vec4(fresh, 0, 0);
    return;
  }
  float seconds = frameSeconds();
  vec2 carried = clamp(fluidSharp(paint, fluidTrace(flow, pixel / iResolution.xy, seconds)).xy, -1., 1.);
  // Stripes come in slow waves. A steady supply would be spun into plain rings, where a wave leaves a spiral.
  float wave = smoothstep(.2, 1., sin(.6 * iTime - 2.5 * p.x - 1.5 * p.y - 2.));
  color = vec4(mix(1.15 * fresh, carried, exp(-vec2(HILL_RENEWAL, STRIPE_RENEWAL * wave) * seconds)), 0, 0);
}
