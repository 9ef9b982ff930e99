// The G-buffer. All the drawing is worked out from what this pass leaves.
#include <gbuffer>

const float TOUCH = .003; // a ray this close to a surface has met it

float town(vec3 point) {
  nearest = MISS, material = SKY;
  addLand(point);
  if (length(point.xz) < 2.6) addChurch(point);
  addBoats(point);
  return nearest;
}
SDF_SCENE(town)

void mainImage(out vec4 color, in vec2 at) {
  vec3 eye = eyeNow();
  mat3 camera = sdfLookAt(eye, TARGET);
  vec3 ray = sdfRay(camera, at, iResolution.xy, focal()), normal = vec3(0, 1, 0);
  float start = nearestAround(survey, at / iResolution.xy), made, sun = 1.;
  float range = start < MISS ? trace(eye, ray, start - .03, TOUCH) : MISS;
  if (range == MISS) {
    made = ray.y < 0. ? WATER : SKY;
    range = ray.y < 0. ? -eye.y / ray.y : -1.;
  } else {
    // The sun turns with the camera, so the town is always lit from the left.
    vec3 point = eye + range * ray, toSun = sdfOrbit(vec3(0), 1., yaw() - .95, .6);
    normal = sdfNormal(point, .003);
    made = material;
    sun = smoothstep(0., .35, dot(normal, toSun));
    point += .02 * normal;
    // A ray that faces away from the sun, or is in the land's shadow already, has an empty span.
    float open = march(LAND, point, toSun, vec2(0, sun > 0. ? MISS : 0.), TOUCH, 32);
    if (march(CHURCH, point, toSun, vec2(0, open == MISS ? MISS : 0.), TOUCH, 24) < MISS) sun = 0.;
  }
  color = gbufferPack(normal * camera, range, made + .99 * sun);
}
