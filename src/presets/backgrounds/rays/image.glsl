void mainImage(out vec4 color, in vec2 pixel) {
  vec2 way = stage(pixel / iResolution.xy) - source();
  float far = length(way);
  color = readField(fan, vec2(atan(way.x, 1e-9 - way.y) / TAU + .5, 1.02 * far / (1. + far)));
  color = finish(color, background, grain, pixel);
}
