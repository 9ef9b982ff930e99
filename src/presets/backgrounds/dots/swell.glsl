// Bands that roll across the grid: how large the dots are, and their place on the ramp.
void mainImage(out vec4 swell, in vec2 pixel) {
  float time = clock();
  vec2 point = flow(stage(fieldUv(pixel)), time + 20., .8);
  float phase = dot(point, vec2(3.4, 7)) - .35 * time + 1.5;
  float band = .5 + .5 * sin(phase + .6 * cos(phase)), spot = .5 + .5 * sin(dot(point, vec2(3.1, -1.4)) + .21 * time);
  swell = vec4(band * band * (.6 + .4 * spot), .5 + .38 * sin(2.3 * point.x + .11 * time) + .16 * cos(phase), 0, 0);
}
