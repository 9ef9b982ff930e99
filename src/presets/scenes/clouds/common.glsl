#include <post>
#include <sdf>

const float FOCAL = 2.2;

// The lens takes in the same area of sky whatever the canvas's shape.
vec2 lens(vec2 at) { return (2. * at - iResolution.xy) / sqrt(iResolution.x * iResolution.y); }

vec3 viewRay(vec2 uv) {
  vec2 halfView = lens(iResolution.xy), point = sdfRotate((2. * uv - 1.) * halfView, .03 * sin(.13 * iTime));
  return normalize(vec3(point.x, point.y - .3 * halfView.y, FOCAL));
}

vec3 toSun() {
  vec2 halfView = lens(iResolution.xy);
  return normalize(vec3(.5 * halfView.x, .11, FOCAL));
}

// The air alone, which is also what distant cloud fades into.
vec3 air(vec3 ray) {
  vec3 sun = postToLinear(sunColor), sky = postToLinear(skyColor);
  float up = max(ray.y, 0.), away = distance(ray, toSun());
  vec3 horizon = mix(.55 * sun + .5 * sky, 1.1 * sun, exp(-1.6 * away));
  return mix(.62 * sky, horizon, exp(-9. * up)) + sun * (.3 * exp(-5. * away) + 1.6 * exp(-16. * away));
}
