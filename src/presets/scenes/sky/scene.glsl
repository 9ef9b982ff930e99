// A ring and two spheres in still water. There is no lamp: all their light comes from the prefiltered dome.
#include <ibl>
#include <sdf>

const vec3 RING_CENTRE = vec3(0, .86, 0);
// Rays that miss this sphere about the ring's centre need no marching.
const float BOUND = 1.75;
const float FOCAL = 2.7;
// In radians.
const float SUN_RADIUS = .021;

// The distances to the ring, the floating pearl and the ball in the water.
vec3 parts(vec3 point) {
  vec3 ring = point - RING_CENTRE;
  ring.xz = sdfRotate(ring.xz, .45 + .25 * sin(.15 * iTime));
  // The band is thickest at its foot.
  float band = sdfTorus(ring.xzy, 1., .125 - .055 * ring.y);
  float pearl = sdfSphere(point - RING_CENTRE - vec3(0, .1 + .06 * sin(.6 * iTime), 0), .4);
  return vec3(band, pearl, sdfSphere(point - vec3(-.85, .17, .85), .24));
}

float sculpture(vec3 point) {
  vec3 gaps = parts(point);
  return min(gaps.x, min(gaps.y, gaps.z));
}
SDF_SCENE(sculpture)

// How far along the ray the sculpture is, or -1.
float trace(vec3 origin, vec3 ray) {
  float middle = dot(RING_CENTRE - origin, ray);
  float inside = BOUND * BOUND - dot(RING_CENTRE - origin, RING_CENTRE - origin) + middle * middle;
  if (inside < 0.) return -1.;
  float start = max(middle - sqrt(inside), 0.), along = sdfTrace(origin + start * ray, ray, 2. * BOUND, 96);
  // A ray that grazes the ring may run out of steps in mid-air.
  return along < 0. || sculpture(origin + (start + along) * ray) > .002 ? -1. : start + along;
}

vec3 shade(vec3 point, vec3 ray) {
  vec3 gaps = parts(point), normal = sdfNormal(point, .002);
  // The very rim mirrors the sun in a line too thin for the pixels, so it is turned a little towards the eye.
  normal = normalize(normal - ray * max(.4 + dot(normal, ray), 0.));
  // The colour, and the metalness and roughness.
  vec3 color = postToLinear(metalColor);
  vec2 finish = vec2(1, roughness);
  if (gaps.y < gaps.x) color = vec3(.85, .82, .8), finish = vec2(0, .2);
  if (gaps.z < min(gaps.x, gaps.y)) color = vec3(.9), finish = vec2(1, .12);
  return iblShade(environment, table, normal, -ray, color, finish.x, finish.y);
}

// Seen directly, the sky needs more detail than the dome holds: fine clouds, crisp discs, stars and far hills.
vec3 view(Sky sky, vec3 ray, float blur) {
  vec4 light = air(sky, ray, 5);
  vec3 bodies = 30. * sky.sunlight * smoothstep(-blur, blur, SUN_RADIUS - distance(ray, sky.sun));
  bodies += 2. * sky.night * MOONLIGHT * smoothstep(-blur, blur, SUN_RADIUS - distance(ray, sky.moon));
  // One star in some cells of a stereographic chart of the sky.
  vec2 chart = 90. * ray.xy / (1. - ray.z);
  vec3 star = noiseRandom3(floor(chart));
  float fromStar = length(fract(chart) - .2 - .6 * star.xy) / max(32. * blur, .035);
  bodies += .7 * sky.night * sky.night * pow(star.z, 20.) * exp(-fromStar * fromStar) * smoothstep(0., .2, ray.y);
  light.rgb += bodies * light.a;

  for (float range = 1.; range < 3.; range++) {
    float bearing = atan(ray.x, -ray.z), outline = noiseFbm(vec2(4. * range * bearing, 9. * range), 4, .45);
    float height = outline * smoothstep(.05, .9, abs(bearing - .26)) * .13 / range - .002;
    vec3 hill = mix(sky.zenith, sky.haze, .62 / range) * .55;
    hill += .12 * sky.glow * exp(-2. * distance(ray, sky.sun)) / range;
    light.rgb = mix(light.rgb, hill, smoothstep(-blur, blur, height - ray.y) * smoothstep(0., .01, height));
  }
  return light.rgb;
}

// A slow swell, and rings that spread from the sculpture's foot. Both fade with distance, where they would shimmer.
vec3 waterNormal(vec2 place, float range) {
  vec2 slope = .016 * noiseValueSlope(place * vec2(1.2, 3) + vec2(0, .3 * iTime)).yz;
  slope += .008 * noiseValueSlope(place * vec2(3, 8) - vec2(.2, .5) * iTime).yz;
  float radius = length(place) + 1e-3;
  slope += .022 * place / radius * sin(11. * radius - 1.6 * iTime) * exp(-.7 * radius);
  return normalize(vec3(slope.x, 1. + .02 * range * range, slope.y));
}

void mainImage(out vec4 color, in vec2 pixel) {
  Sky sky = skyNow();
  vec3 target = vec3(0, .62, 0), origin = sdfOrbit(target, 5.2, .1 * sin(.11 * iTime), .02);
  // A tall canvas has room to spare above and below, so it can come closer.
  float focal = FOCAL * mix(1.3, 1., smoothstep(.5, 1., iResolution.x / iResolution.y));
  vec3 ray = sdfRay(sdfLookAt(origin, target), pixel, iResolution.xy, focal);
  float blur = 2. / (focal * min(iResolution.x, iResolution.y));

  float along = trace(origin, ray), toWater = ray.y < 0. ? -origin.y / ray.y : -1.;
  vec3 light = vec3(0);
  float share = 1.;
  if (toWater > 0. && (along < 0. || toWater < along)) {
    origin += toWater * ray;
    vec3 normal = waterNormal(origin.xz, toWater);
    // More than real water reflects, as it does over pale salt.
    share = mix(.22, 1., pow(1. - max(dot(normal, -ray), 0.), 5.));
    light = (1. - share) * vec3(.03, .09, .12) * iblDiffuse(environment, normal);
    ray = reflect(ray, normal);
    ray.y = abs(ray.y);
    along = trace(origin, ray);
  }
  if (along < 0.) light += share * view(sky, ray, blur);
  else light += share * shade(origin + along * ray, ray);

  // The eye adapts.
  light *= mix(.85, 1.6, sky.night) * mix(1., .72, sky.day);
  color = vec4(postDither(postToSrgb(postAces(postVignette(light, pixel / iResolution.xy, .25))), pixel), 1);
}
