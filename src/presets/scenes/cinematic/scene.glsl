// One jittered ray a pixel, and one more where it meets the water. Alpha is the depth.
#include <noise>

const float RADIANCE = 16.;
const float FAR = 60.;

vec3 stone(vec3 point, vec3 normal, vec3 ray, vec3 ring) {
  // The ring lights a point much as one lamp on its nearer side would.
  vec3 toLight = RING + RADIUS * .6 * normalize(vec3(point.xy - RING.xy, 0) + 1e-4) - point;
  float power = 9. / (3. + dot(toLight, toLight));
  toLight = normalize(toLight);
  float grain = noiseFbm(lattice, point * vec3(3, 1.2, 3), 5, .9);
  float gloss = pow(max(dot(reflect(ray, normal), toLight), 0.), 10.);
  return (.1 + 2.4 * grain * grain) * ring * power * (.4 * max(dot(normal, toLight), 0.) + 2. * gloss);
}

// The colour of the stonework that a ray has `hit`, or else of the sky, and how far away that is.
vec4 look(vec3 origin, vec3 ray, vec4 hit) {
  vec3 ring = postToLinear(ringColor), mist = postToLinear(mistColor);
  // The ring is the rim of a dark disc: an eclipse.
  float crossing = origin.z / max(-ray.z, .05);
  vec2 plane = (origin + crossing * ray).xy;
  plane.y = abs(plane.y) - RING.y; // far water mirrors what is above it
  float gap = length(plane) - RADIUS, height = max(plane.y + RING.y - .7, 0.);
  vec2 noise = textureLod(vapor, (plane + RING.xy) / skyReach() * vec2(.5, 1) + vec2(.5, 0), 0.).xy;
  float thick = .25 + 1.5 * noise.x, flares = noise.y, warm = exp(-.035 * plane.x * plane.x);
  vec3 air = mist * (.09 + .85 * exp(-.3 * height) * (.55 + .45 * thick)) * (1. - .75 * warm);
  vec3 corona = ring * (1.7 * exp(-abs(gap) * (9. - 9. * flares)) + .3 * thick * exp(-.7 * abs(gap)));
  vec3 horizon = ring * 1.1 * warm * exp(-1.3 * height) * (.7 + .3 * thick);
  vec3 sky = gap > 0. ? air + corona : .06 * mist + ring * exp(18. * gap);
  // The rim is thickest at one bead, which creeps around it. Drawn no thinner than a pixel, it does not flicker.
  float bead = exp(-1.6 * distance(plane, RADIUS * sdfRotate(vec2(0, 1), -.75 - .06 * iTime)));
  float rim = .018 + .06 * bead, soft = max(rim, 2.2 * crossing / (FOCAL * min(iResolution.x, iResolution.y)));
  sky += ring * RADIANCE * (.5 + 3. * bead) * exp(-gap * gap / (soft * soft)) * rim / soft;
  vec4 seen = vec4(sky + horizon, abs(gap) < .1 ? crossing : FAR);

  if (hit.w < MISS.w) {
    vec3 point = origin + hit.w * ray, light = stone(point, hit.xyz, ray, ring) + .025 * mist;
    seen = vec4(mix(light, air + .25 * horizon, .05 + .12 * thick * exp(-.3 * point.y)), hit.w);
  }
  return seen;
}

vec4 shade(vec2 pixel) {
  vec3 origin = eyeAt(iTime), ray = sdfRay(sdfLookAt(origin, TARGET), pixel, iResolution.xy, FOCAL);
  float toWater = ray.y < 0. ? -origin.y / ray.y : MISS.w, share = 1., passed = 0.;
  vec4 hit = stonework(origin, ray);
  if (ray.y < 0. && (hit.w == MISS.w || toWater < hit.w)) {
    origin += toWater * ray;
    vec2 slope = noiseValueSlope(origin.xz * vec2(.8, 4.5) + vec2(0, .35 * iTime)).yz
      + .7 * noiseValueSlope(origin.xz * vec2(2.3, 13) - vec2(.2, .5) * iTime).yz;
    share = mix(.1, 1., pow(1. + ray.y, 5.));
    ray = reflect(ray, normalize(vec3(.011 * slope * exp(-.08 * toWater), 1).xzy));
    ray.y = abs(ray.y);
    hit = stonework(origin, ray);
    // A reflection moves as if it were far below the surface.
    passed = toWater;
  }
  vec4 seen = look(origin, ray, hit);
  return vec4(share * seen.rgb + .03 * (1. - share) * postToLinear(mistColor), min(passed + seen.a, FAR));
}

void mainImage(out vec4 color, in vec2 at) {
  // Frame 0 has no history and may be all that a visitor sees, so it takes several frames' rays at once.
  int rays = iFrame == 0 ? 6 : 1;
  color = vec4(0);
  for (int i = 0; i < rays; i++) {
    // Roberts's R2 sequence covers the pixel as evenly as taaJitter does, with no loops.
    vec4 seen = shade(at + fract(.5 + float((iFrame + i) & 15) * vec2(.7548777, .5698403)) - .5);
    color += vec4(compress(seen.rgb), seen.a) / float(rays);
  }
}
