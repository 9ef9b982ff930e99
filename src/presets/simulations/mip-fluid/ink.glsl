// How much there is of each ink. It wells up along the bottom edge and thins as it rises.
const float THINNING = .115; // a second

// Which ink wells up where. The boundary wanders.
vec2 spring(float x) {
  float share = smoothstep(-.8, .8, sin(4.5 * x / fluidShape(ink).x + .6 + .13 * iTime));
  return vec2(1. - share, share);
}

// Leaning threads of ink that thin out upwards, stirred.
vec2 firstInk(vec2 p, float height) {
  vec2 q = fluidStir(p, .47, 7.5, 4);
  float rise = clamp(q.y / height + .5 - .12 * sin(5. * q.x - .5), 0., 1.);
  float cloud = noiseFbm(q * mat2(2, 8, 2.5, -4), 2, .4);
  float threads = smoothstep(1.1 * rise - .35, 1.1 * rise + .3, cloud) * (.65 + .35 * sin(13. * cloud + 34. * q.y));
  return spring(q.x + .22 * sin(9. * q.y + 1.)) * 1.7 * threads * exp(-2.1 * rise);
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, p = pointerStage(pixel, iResolution.xy);
  float height = fluidShape(ink).y, seconds = frameSeconds();
  if (iFrame == 0) {
    color = vec4(firstInk(p, height), 0, 0);
    return;
  }
  vec2 amounts = clamp(fluidSharp(ink, fluidTrace(flow, uv, seconds)).xy, 0., 2.);
  amounts *= exp(-THINNING / height * (.4 + 2. * uv.y * uv.y) * seconds);

  float vent = smoothstep(.3, .7, noiseValue(vec2(7. * p.x, .3 * iTime))) * (1. - smoothstep(0., .11, uv.y));
  amounts = mix(1.6 * spring(p.x), amounts, exp(-2.2 * vent * seconds));

  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  float poured = (8. * seconds + 30. * distance(stroke.from, stroke.to)) * pointerBrush(stroke, p, .45 * BRUSH_RADIUS);
  color = vec4(mix(1.4 * spring(-p.x), amounts, exp(-poured)), 0, 0);
}
