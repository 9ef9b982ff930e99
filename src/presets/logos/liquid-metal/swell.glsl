// The slow swell of the liquid: a count of the bands of light that it mirrors, which bend as they drift.
#include <frame>

void mainImage(out vec4 color, in vec2 at) {
  vec2 point = framePoint(at / iResolution.xy, iCanvasSize, 1., angle, vec2(0));
  point += ripple * .13 * sin(5.1 * point.yx + vec2(.53, -.41) * iTime + vec2(1, 4));
  point += ripple * .06 * sin(vec2(9.7, 11.3) * (point.yx + .4 * point) + vec2(-.67, .79) * iTime);
  color = vec4(point.y, point.x, 0, 1);
}
