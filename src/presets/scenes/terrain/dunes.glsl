// A height field of dunes, and the camera over it.
#include <sdf>

const float FOCAL = 2.3;
const float FAR = 260.;
const float SUMMIT = 3.4; // no dune is higher

// A ridge for each whole `phase`, with hollow flanks and a crest that is all but sharp.
float ridge(float phase) {
  float across = 2. * fract(phase) - 1.;
  float flank = 1. - sqrt(across * across + .0002);
  return flank * flank * (2. - flank);
}

float ground(vec2 place) {
  vec2 bent = place + 2.6 * sin(.17 * place.yx + vec2(0, 2)) + .9 * sin(.43 * place.yx + .11 * place + 1.);
  float swell = sin(.09 * bent.x + 1.) * sin(.12 * bent.y);
  return (1.75 + .8 * swell) * ridge(.068 * bent.x + .03 * bent.y) + .75 * sin(.21 * bent.y - .07 * bent.x);
}

vec3 normalAt(vec3 point, float range) {
  vec2 nudge = vec2(.01 + .001 * range, 0), place = point.xz - .5 * nudge.x;
  float here = ground(place);
  return normalize(vec3(here - ground(place + nudge), nudge.x, here - ground(place + nudge.yx)));
}

vec3 toSun() { return sdfOrbit(vec3(0), 1., 2.05, sunHeight); }

// No slope is steeper than about 1, so this much of the height is a safe step.
float dunes(vec3 point) { return .8 * (point.y - ground(point.xz)); }
SDF_SCENE(dunes)

float shadowAt(vec3 point, vec3 normal, float range) {
  // The march may end just under the sand, where all is shadow.
  point.y = ground(point.xz) + 2e-4 * range;
  return sdfShadow(point + (.03 + .001 * range) * normal, toSun(), 16., .035, 20);
}

vec3 eyeNow() { return vec3(2. + 3. * sin(.04 * iTime), SUMMIT + 1.5, -.5 * iTime); }

// The horizon stays seven tenths of the way up, whatever the canvas's shape.
vec3 viewRay(vec2 at) {
  vec2 point = (2. * at - iResolution.xy * vec2(1, 1.4)) / sqrt(iResolution.x * iResolution.y);
  return sdfLookAt(vec3(0), vec3(.15, 0, -1)) * normalize(vec3(point, FOCAL));
}

// How far along a ray the sand is (FAR or more for none), and by how many pixels, up to 1, it clears the crests before.
vec2 march(vec3 eye, vec3 ray, float along) {
  if (ray.y >= 0.) return vec2(FAR, 1);
  float pixel = 2. / (FOCAL * sqrt(iResolution.x * iResolution.y)), clear = 1., before = 1e3, stride = 1.;
  for (int i = 0; i < 80 && along < FAR; i++) {
    vec3 point = eye + along * ray;
    float gap = point.y - ground(point.xz);
    if (gap > before && before > 0.) clear = min(clear, before / (pixel * along));
    // The stride is to where the gap would close at its present rate, within what the dunes' slopes allow.
    stride = gap * clamp(abs(stride) / max(abs(before - gap), 1e-5), 1.2, gap < 2. * pixel * along ? 6. : 3.);
    along += stride;
    if (abs(gap) < 3e-4 * along) break;
    before = gap;
  }
  return vec2(along, clear);
}
