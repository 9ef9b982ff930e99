// The heights of two ranges of hills, by the tangent of half the bearing.

float height(float bearing, float range) {
  float outline = noiseFbm(vec2(4. * range * bearing, 9. * range), 4, .45);
  return outline * smoothstep(.05, .9, abs(bearing - .26)) * HIGHEST_HILL / range - .002;
}

void mainImage(out vec4 color, in vec2 pixel) {
  float bearing = 2. * atan(2. * pixel.x / iResolution.x - 1.);
  color = vec4(height(bearing, 1.), height(bearing, 2.), 0, 0);
}
