// A tile of the net of light, drawn once. Each swell of the water is a lens that empties its own cell and throws the
// light on the walls. Every centre is weighted by its nearness, and the chance that two draws by those weights differ
// is 0 in a cell, 1/2 on a wall and more where walls meet. The tile holds its logarithm, which enlarges cleanly.
void mainImage(out vec4 net, in vec2 pixel) {
  const float CELLS = 6.;
  vec2 point = CELLS * pixel / iResolution.xy;
  float weights = 0., pairs = 0.;
  for (int index = 0; index < 16; index++) {
    vec2 cell = floor(point + .5) + vec2(index & 3, index >> 2) - 2.;
    vec2 way = cell + .15 + .7 * noiseRandom2(mod(cell, CELLS)) - point;
    float weight = exp(-7.5 * dot(way, way));
    pairs += 2. * weight * weights;
    weights += weight;
  }
  net = vec4(log(.5 * weights * weights / pairs));
}
