// One jittered ray a pixel, and one more where it meets the water. Alpha is the depth.
#include <noise>

const vec3 RING = vec3(0, 4.9, 0); // its centre; it faces the camera
const float RADIUS = 2.75;
const float RADIANCE = 16.;
const float FAR = 60.;
const float NEAREST = 5.; // no slab stands further in front of the ring

// Two rows of slabs, which step outwards and grow as they near the camera.
float slab(vec3 point, float row) {
  return sdfBox(point - vec3(4.7 + 2. * row, 0, 1.5 + .8 * row), vec3(.36, 3.4 + 1.7 * row, .7)) - .03;
}

float stonework(vec3 point) {
  point.x = abs(point.x);
  float row = clamp(floor((point.x - 4.7) / 2.), 0., 2.);
  float slabs = min(slab(point, row), slab(point, row + 1.));
  float steps = sdfCylinder(point, 1.7, .39);
  steps = min(steps, min(sdfCylinder(point, 2.4, .26), sdfCylinder(point, 3.1, .13)));
  // A cloaked figure gives the scale.
  vec3 feet = point - vec3(0, .39, 1.2);
  float hem = clamp(.76 - feet.y, 0., .76);
  feet.x += hem * hem * (.16 + .04 * sin(2. * iTime + 7. * feet.y));
  float cloak = sdfRoundBox(feet - vec3(0, .3, 0), vec3(.115 + .17 * hem * hem, .5, .1), .09);
  float figure = sdfSmoothUnion(cloak, sdfCapsule(feet, vec3(0, .8, 0), vec3(0, .9, 0), .06), .04);
  return min(min(slabs, steps), figure);
}
SDF_SCENE(stonework)

vec3 stone(vec3 point, vec3 normal, vec3 ray, vec3 ring) {
  // The ring lights a point much as one lamp on its nearer side would.
  vec3 toLight = RING + RADIUS * .6 * normalize(vec3(point.xy - RING.xy, 0) + 1e-4) - point;
  float power = 9. / (3. + dot(toLight, toLight));
  toLight = normalize(toLight);
  float grain = noiseFbm(lattice, point * vec3(3, 1.2, 3), 5, .9);
  float gloss = pow(max(dot(reflect(ray, normal), toLight), 0.), 10.);
  return (.1 + 2.4 * grain * grain) * ring * power * (.4 * max(dot(normal, toLight), 0.) + 2. * gloss);
}

// The colour of all that a ray meets before `far`, and how far away that is.
vec4 look(vec3 origin, vec3 ray, float far, int steps) {
  vec3 ring = postToLinear(ringColor), mist = postToLinear(mistColor);
  // The sky is painted on the plane of the ring, which is the rim of a dark disc: an eclipse.
  float crossing = origin.z / max(-ray.z, .05);
  vec2 plane = (origin + crossing * ray).xy;
  plane.y = abs(plane.y) - RING.y; // far water mirrors what is above it
  float gap = length(plane) - RADIUS, height = max(plane.y + RING.y - .7, 0.);
  float drift = noiseFbm(lattice, vec3(plane * vec2(.17, .55) + vec2(.05 * iTime, 0), .03 * iTime), 5, .55);
  float thick = .25 + 1.5 * smoothstep(.3, .8, drift), warm = exp(-.035 * plane.x * plane.x);
  float flares = noiseFbm(lattice, vec3(5. * normalize(plane), .25 * gap - .1 * iTime), 3, .6);
  vec3 air = mist * (.09 + .85 * exp(-.3 * height) * (.55 + .45 * thick)) * (1. - .75 * warm);
  vec3 corona = ring * (1.7 * exp(-abs(gap) * (9. - 9. * flares)) + .3 * thick * exp(-.7 * abs(gap)));
  vec3 horizon = ring * 1.1 * warm * exp(-1.3 * height) * (.7 + .3 * thick);
  vec3 sky = gap > 0. ? air + corona : .06 * mist + ring * exp(18. * gap);
  // The rim is thickest at one bead, which creeps around it. Drawn no thinner than a pixel, it does not flicker.
  float bead = exp(-1.6 * distance(plane, RADIUS * sdfRotate(vec2(0, 1), -.75 - .06 * iTime)));
  float rim = .018 + .06 * bead, soft = max(rim, 2.2 * crossing / (FOCAL * min(iResolution.x, iResolution.y)));
  sky += ring * RADIANCE * (.5 + 3. * bead) * exp(-gap * gap / (soft * soft)) * rim / soft;
  vec4 seen = vec4(sky + horizon, abs(gap) < .1 ? crossing : FAR);

  // Only the depths that hold stonework are marched.
  float start = max(crossing - NEAREST / max(-ray.z, .05), 0.);
  float range = sdfTrace(origin + start * ray, ray, min(far, crossing + 3.5) - start, steps);
  if (range >= 0.) {
    range += start;
    vec3 point = origin + range * ray, normal = sdfNormal(point, .004);
    vec3 light = stone(point, normal, ray, ring) + .025 * mist;
    seen = vec4(mix(light, air + .25 * horizon, .05 + .12 * thick * exp(-.3 * point.y)), range);
  }
  return seen;
}

vec4 shade(vec2 pixel) {
  vec3 origin = eyeAt(iTime), ray = sdfRay(sdfLookAt(origin, TARGET), pixel, iResolution.xy, FOCAL);
  float toWater = ray.y < 0. ? -origin.y / ray.y : 1e4;
  vec4 seen = look(origin, ray, toWater, 56);
  if (ray.y >= 0. || seen.a < min(toWater, FAR)) return seen;

  vec3 point = origin + toWater * ray;
  vec2 slope = noiseValueSlope(point.xz * vec2(.8, 4.5) + vec2(0, .35 * iTime)).yz
    + .7 * noiseValueSlope(point.xz * vec2(2.3, 13) - vec2(.2, .5) * iTime).yz;
  vec3 mirrored = reflect(ray, normalize(vec3(.011 * slope * exp(-.08 * toWater), 1).xzy));
  mirrored.y = abs(mirrored.y);
  float fresnel = mix(.1, 1., pow(1. + ray.y, 5.));
  // A reflection moves as if it were far below the surface.
  vec4 beyond = look(point, mirrored, FAR, 32);
  return vec4(fresnel * beyond.rgb + .03 * (1. - fresnel) * postToLinear(mistColor), min(toWater + beyond.a, FAR));
}

void mainImage(out vec4 color, in vec2 at) {
  // Frame 0 has no history and may be all that a visitor sees, so it takes several frames' rays at once.
  int rays = iFrame == 0 ? 6 : 1;
  color = vec4(0);
  for (int i = 0; i < rays; i++) {
    vec4 seen = shade(at + taaJitter(iFrame + i));
    color += vec4(compress(seen.rgb), seen.a) / float(rays);
  }
}
