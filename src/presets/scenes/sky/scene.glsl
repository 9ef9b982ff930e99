// A ring and two spheres in still water. There is no lamp: all their light comes from the prefiltered dome.
#include <ibl>
#include <sdf>

const vec3 RING_CENTRE = vec3(0, .86, 0);
const vec4 BALL = vec4(-.85, .17, .85, .24); // its centre and radius
const float MISS = 1e4;
// In radians.
const float SUN_RADIUS = .021;

// Where a ray enters and leaves a sphere.
vec2 crossSphere(vec3 origin, vec3 ray, vec4 sphere) {
  vec3 offset = sphere.xyz - origin;
  float middle = dot(offset, ray), inside = sphere.w * sphere.w - dot(offset, offset) + middle * middle;
  return inside < 0. || middle + sqrt(inside) < 0. ? vec2(MISS, -MISS) : middle + vec2(-1, 1) * sqrt(inside);
}

vec4 pearl() { return vec4(RING_CENTRE + vec3(0, .1 + .06 * sin(.6 * iTime), 0), .4); }

// Turns the world's directions into the ring's, in which it faces along z.
mat3 ringAxes() {
  vec2 across = sdfRotate(vec2(1, 0), .45 + .25 * sin(.15 * iTime));
  return mat3(across.x, 0, across.y, 0, 1, 0, -across.y, 0, across.x);
}

// How far along the ray the ring is. Only the part of the ray inside a slice of a sphere about it is marched.
float traceRing(vec3 origin, vec3 ray) {
  origin = ringAxes() * (origin - RING_CENTRE), ray = ringAxes() * ray;
  vec2 span = crossSphere(origin, ray, vec4(0, 0, 0, 1.2)), faces = (vec2(-.2, .2) - origin.z) / (ray.z + 1e-9);
  float along = max(max(span.x, min(faces.x, faces.y)), 0.), end = min(span.y, max(faces.x, faces.y));
  for (int i = 0; i < 40 && along < end; i++) {
    vec3 point = origin + along * ray;
    // The band is thickest at its foot.
    float gap = sdfTorus(point.xzy, 1., .125 - .055 * point.y);
    along += gap;
    if (gap < .001) return along;
  }
  return MISS;
}

// How far along the ray the ring, the floating pearl and the ball in the water are.
vec3 trace(vec3 origin, vec3 ray) {
  return vec3(traceRing(origin, ray), crossSphere(origin, ray, pearl()).x, crossSphere(origin, ray, BALL).x);
}

float least(vec3 ranges) { return min(ranges.x, min(ranges.y, ranges.z)); }

vec3 shade(vec3 origin, vec3 ray, vec3 ranges) {
  vec3 point = origin + least(ranges) * ray, local = ringAxes() * (point - RING_CENTRE);
  vec3 normal = (normalize(local - vec3(normalize(local.xy), 0)) + vec3(0, .055, 0)) * ringAxes();
  // The colour, and the metalness and roughness.
  vec3 color = postToLinear(metalColor);
  vec2 finish = vec2(1, roughness);
  if (ranges.y < ranges.x) normal = point - pearl().xyz, color = vec3(.85, .82, .8), finish = vec2(0, .2);
  if (ranges.z < min(ranges.x, ranges.y)) normal = point - BALL.xyz, color = vec3(.9), finish = vec2(1, .12);
  normal = normalize(normal);
  // The very rim mirrors the sun in a line too thin for the pixels, so it is turned a little towards the eye.
  normal = normalize(normal - ray * max(.4 + dot(normal, ray), 0.));
  return iblShade(environment, table, normal, -ray, color, finish.x, finish.y);
}

// Seen directly, the sky needs more detail than the dome holds: fine clouds, crisp discs, stars and far hills.
vec3 view(Sky sky, vec3 ray, float blur) {
  vec2 place = vec2(ray.x / (length(ray.xz) - ray.z), ray.y);
  vec4 light = textureLod(clouds, place / cloudReach() * vec2(.5, 1) + vec2(.5, 0), 0.);
  vec3 bodies = 30. * sky.sunlight * smoothstep(-blur, blur, SUN_RADIUS - distance(ray, sky.sun));
  if (sky.night > 0.) {
    bodies += 2. * sky.night * MOONLIGHT * smoothstep(-blur, blur, SUN_RADIUS - distance(ray, sky.moon));
    // One star in some cells of a stereographic chart of the sky.
    vec2 chart = 90. * ray.xy / (1. - ray.z);
    vec3 star = noiseRandom3(floor(chart));
    float fromStar = length(fract(chart) - .2 - .6 * star.xy) / max(32. * blur, .035);
    bodies += .7 * sky.night * sky.night * pow(star.z, 20.) * exp(-fromStar * fromStar) * smoothstep(0., .2, ray.y);
  }
  light.rgb += bodies * light.a;
  if (ray.y > HIGHEST_HILL + blur) return light.rgb;

  vec2 heights = textureLod(hills, vec2(.5 + .5 * place.x, .5), 0.).xy;
  for (float range = 1.; range < 3.; range++) {
    float height = range < 2. ? heights.x : heights.y;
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
  vec3 ray = sdfRay(sdfLookAt(origin, target), pixel, iResolution.xy, focal());
  float blur = 2. / (focal() * min(iResolution.x, iResolution.y));

  vec3 ranges = trace(origin, ray);
  float toWater = ray.y < 0. ? -origin.y / ray.y : -1.;
  vec3 light = vec3(0);
  float share = 1.;
  if (toWater > 0. && (least(ranges) == MISS || toWater < least(ranges))) {
    origin += toWater * ray;
    vec3 normal = waterNormal(origin.xz, toWater);
    // More than real water reflects, as it does over pale salt.
    share = mix(.22, 1., pow(1. - max(dot(normal, -ray), 0.), 5.));
    light = (1. - share) * vec3(.03, .09, .12) * texelFetch(ambient, ivec2(0), 0).rgb;
    ray = reflect(ray, normal);
    ray.y = abs(ray.y);
    ranges = trace(origin, ray);
  }
  if (least(ranges) == MISS) light += share * view(sky, ray, blur);
  else light += share * shade(origin, ray, ranges);

  // The eye adapts.
  light *= mix(.85, 1.6, sky.night) * mix(1., .72, sky.day);
  color = vec4(postDither(postToSrgb(postAces(postVignette(light, pixel / iResolution.xy, .25))), pixel), 1);
}
