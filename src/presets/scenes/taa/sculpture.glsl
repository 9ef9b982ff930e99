// The scene itself. Part of Common, since both the scene and the Image pass trace it.

const float TURN = 6.2831853;
const float FLOOR = -1.5;
const float BOUND = 1.5; // the sculpture's radius
const int STILL_RAYS = 6;
const float PEARL = .3;
const vec3 SUNLIGHT = vec3(1.3, 1.2, 1.05);
const vec3 TO_SUN = vec3(-.5, .66, .561);

// The solid that the fins are cut from. Its cross-section is a square, so three quarters of a turn close it.
float ring(vec3 point, float angle) {
  return sdfRoundBox(sdfRotate(vec2(length(point.xy) - 1., point.z), .75 * angle + .3 * iTime), vec2(.33), .07);
}

float sculpture(vec3 point) {
  float angle = atan(point.y, point.x), pitch = TURN / float(fins);
  float fin = abs(mod(angle, pitch) - .5 * pitch) * length(point.xy) - .11 * pitch;
  float solid = ring(point, angle);
  return min(sdfSmoothIntersection(.9 * solid, fin, .004), sdfSphere(point, PEARL));
}
SDF_SCENE(sculpture)

// Marches only the part of a ray that is inside the bounding sphere.
float trace(vec3 origin, vec3 ray) {
  float middle = -dot(origin, ray), inside = BOUND * BOUND - dot(origin, origin) + middle * middle;
  if (inside < 0.) return -1.;
  float start = middle - sqrt(inside), range = sdfTrace(origin + start * ray, ray, 2. * sqrt(inside), 72);
  return range < 0. ? -1. : start + range;
}

vec3 paint(vec3 point) {
  float blend = smoothstep(-1.1, 1.1, dot(point, vec3(.75, -.66, 0)));
  // A plain mix of two strong colours sags to a dull one half way. Scaling it up keeps it as vivid as its ends.
  vec3 mixed = mix(firstColor, secondColor, blend);
  return postToLinear(mixed * (1. + 1.3 * blend * (1. - blend)));
}

// The floor has the background's own colour, less the sun and the sky that the sculpture hides.
vec3 backdrop(vec3 point, vec3 eye, vec3 ray, float sun) {
  vec3 wall = postToLinear(background), shadow = mix(vec3(.68), paint(point * vec3(.4, 0, 0)), .32);
  float open = 1. - .55 * exp(-length(point.xz * vec2(1, 1.7)));
  float aside = length(cross(ray, normalize(vec3(-.8, .6, 0) - eye)));
  wall *= mix(vec3(1.06), .42 + .48 * wall, smoothstep(0., .8, aside));
  return wall * mix(shadow, vec3(1), sun) * mix(paint(point), vec3(1), open);
}

vec3 surface(vec3 point, vec3 normal, vec3 ray, float sun, bool pearl) {
  // Between the fins, light from the sky falls off with depth. Their edges are paler, like cut card.
  float open = pearl ? 1. : exp(4. * ring(point, atan(point.y, point.x)));
  vec3 albedo = pearl ? vec3(.62) : mix(paint(point), vec3(1), .4 * smoothstep(.93, 1., open));
  vec3 ambient = (.25 + .55 * open) * mix(postToLinear(background), vec3(1), .5 + .5 * normal.y);
  vec3 light = albedo * (SUNLIGHT * sun * max(dot(normal, TO_SUN), 0.) + ambient), mirrored = reflect(ray, normal);
  if (pearl) light = mix(light, paint(1.2 * mirrored), .7 * smoothstep(.2, 1., length(mirrored.xy)));
  return min(light + .5 * sun * pow(max(dot(mirrored, TO_SUN), 0.), 90.), 1.);
}

vec4 shade(vec2 pixel) {
  vec3 eye = eyeAt(iTime), ray = sdfRay(sdfLookAt(eye, TARGET), pixel, iResolution.xy, focal());
  float range = trace(eye, ray);
  bool missed = range < 0.;
  if (missed) range = min((FLOOR - eye.y) / min(ray.y, -1e-3), FAR);
  vec3 point = eye + range * ray, normal = missed ? vec3(0, 1, 0) : sdfNormal(point, .001);
  bool pearl = length(point) < PEARL + .02, shaded = !pearl && length(cross(point, TO_SUN)) < BOUND + .1;
  float sun = shaded ? sdfShadow(point + .006 * normal, TO_SUN, missed ? 5. : 2.6, .012, 64) : 1.;
  return vec4(missed ? backdrop(point, eye, ray, sun) : surface(point, normal, ray, sun, pearl), range);
}

// This frame's ray, or for a still, which has no history to lean on, several frames' rays at once.
vec4 draw(vec2 pixel, bool still) {
  int rays = antialias && still ? STILL_RAYS : 1;
  vec4 total = vec4(0);
  for (int i = 0; i < rays; i++) total += shade(antialias ? pixel + taaJitter(still ? i : iFrame) : pixel);
  return total / float(rays);
}
