// Gaussian blurs of the shape, from narrow (x) to wide (z).

const float TAPS = 24.;

float blurred(vec2 uv, float deviation) {
  float lod = log2(max(.9 * deviation * float(textureSize(shape, 0).x) / iCanvasSize.x, 1.)), sum = 0.;
  for (float tap = .5; tap < TAPS; tap++) {
    vec2 place = uv + sin(2.4 * tap + vec2(0, 1.5707963)) * sqrt(-2. * log(tap / TAPS)) * deviation / iCanvasSize;
    vec2 within = clamp(.5 + min(place, 1. - place) * iCanvasSize / deviation, 0., 1.);
    sum += textureLod(shape, place, lod).a * within.x * within.y;
  }
  return sum / TAPS;
}

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  float reach = max(REACH * iPixelRatio, 1.);
  color = vec4(blurred(uv, .1 * reach), blurred(uv, .32 * reach), blurred(uv, reach), 1);
}
