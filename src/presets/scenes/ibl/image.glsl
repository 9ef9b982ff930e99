// Roughness grows along the canvas's longer side, and metalness across it.
#include <ibl>
#include <lighting>
#include <post>
#include <sdf>

// Centres are 1 apart.
const float RADIUS = .41;
const float SWELL = .16;
// In lengths of the grid. From any closer, the outer spheres would hide one another.
const float CAMERA_DISTANCE = 3.5;
// The backdrop is seen through a wider lens than the spheres, or there would be little of it to see.
const float BACKDROP_FOCAL = 2.2;
const vec3 LAMP_COLORS[2] = vec3[](vec3(1, .62, .35), vec3(.35, .7, 1));

struct Material {
  vec3 color;
  float metalness, roughness;
};

// Spheres along x and y.
vec2 counts;
// From the scene to the environment.
mat3 surround;

bool isWide() { return iResolution.x >= iResolution.y; }

vec3 centreOf(vec2 cell) {
  vec2 place = cell - .5 * (counts - 1.);
  float phase = .7 * iTime - .8 * place.x + .6 * place.y;
  return vec3(place.x, place.y + .035 * cos(phase), SWELL * sin(phase));
}

Material materialOf(vec2 cell) {
  vec2 along = cell / (counts - 1.);
  along = isWide() ? along : vec2(1. - along.y, along.x);
  vec3 color = postToLinear(mix(paintColor, metalColor, pow(along.y, 1.6)));
  return Material(color, along.y, mix(.04, .8, pow(along.x, 1.3)));
}

bool inGrid(vec2 cell) { return cell == clamp(cell, vec2(0), counts - 1.); }

vec3 environmentOn(vec3 normal, vec3 view, Material m) {
  return iblShade(environment, table, surround * normal, surround * view, m.color, m.metalness, m.roughness);
}

// Each neighbour hides a part of the environment, and shows in its place: sharply in a mirror, vaguely on a rough ball.
vec3 amongNeighbours(vec3 light, vec2 cell, vec3 point, vec3 normal, vec3 view, Material m) {
  vec3 mirrored = iblDominantDirection(normal, view, m.roughness), seen = normal;
  float cover = 0., shade = 0., spread = .02 + 1.2 * m.roughness * m.roughness;
  vec2 seenCell = cell;
  for (int i = 0; i < 9; i++) {
    vec2 other = cell + vec2(i % 3 - 1, i / 3 - 1);
    if (i == 4 || !inGrid(other)) continue;
    vec3 offset = centreOf(other) - point;
    float range = length(offset), size = RADIUS / range, ahead = max(dot(offset, mirrored), 0.);
    shade += max(dot(normal, offset), 0.) / range * size * size;
    vec3 miss = mirrored * ahead - offset;
    float hit = smoothstep(-spread, spread, size - length(miss) / range) * smoothstep(0., .5, ahead / range);
    if (hit <= cover) continue;
    cover = hit;
    seenCell = other;
    seen = normalize(miss - mirrored * sqrt(max(RADIUS * RADIUS - dot(miss, miss), 0.)));
  }
  Material blurred = materialOf(seenCell);
  blurred.roughness = max(blurred.roughness, min(.25 + m.roughness, 1.));
  vec2 brdf = iblBrdf(table, dot(normal, view), m.roughness);
  vec3 reflectance = mix(vec3(LIGHTING_DIELECTRIC), m.color, m.metalness) * brdf.x + brdf.y;
  vec3 hidden = prefilteredRadiance(environment, surround * mirrored, m.roughness);
  light += cover * (1. - m.roughness) * reflectance * (.7 * environmentOn(seen, -mirrored, blurred) - hidden);
  return max(light, 0.) * (1. - min(shade, 1.) * mix(.8, m.roughness, m.metalness));
}

vec3 lampsOn(vec3 point, vec3 normal, vec3 view, Material m) {
  vec3 sum = vec3(0), direction;
  for (int i = 0; i < 2; i++) {
    float angle = .35 * iTime + 3.14159 * float(i) + 3.6;
    vec3 lamp = vec3((.5 * counts + .6) * vec2(cos(angle), sin(angle)), 2);
    vec3 arriving = lightingPoint(point, lamp, 5. * lamps * LAMP_COLORS[i], direction);
    // On a perfect mirror the lamp would be smaller than a pixel, and flicker.
    sum += arriving * lightingCookTorrance(normal, view, direction, m.color, m.metalness, max(m.roughness, .18));
  }
  return sum;
}

// Rough levels have few texels. A ring of taps, as wide as the lobe, hides their grid.
vec3 backdrop(vec3 direction, mat3 camera) {
  float reach = .6 * backdropBlur * backdropBlur;
  vec3 sum = vec3(0);
  for (int i = 0; i < 5; i++) {
    vec3 offset = camera * vec3(sdfRotate(vec2(reach, 0), 1.2566 * float(i)), 0);
    sum += prefilteredRadiance(environment, surround * (direction + offset), backdropBlur);
  }
  return sum / 5.;
}

void mainImage(out vec4 color, in vec2 pixel) {
  float shorter = min(iResolution.x, iResolution.y), aspect = max(iResolution.x, iResolution.y) / shorter;
  float across = aspect > 2.8 ? 2. : 3., span = across + .7;
  counts = vec2(clamp(floor(aspect * span - .5), 3., 10.), across);
  if (!isWide()) counts = counts.yx;

  // Dragging turns the environment.
  float angle = radians(turn) + .3 * sin(.19 * iTime) + 6.283 * iMouse.x / iResolution.x;
  surround = mat3(cos(angle), 0, sin(angle), 0, 1, 0, -sin(angle), 0, cos(angle));
  float range = CAMERA_DISTANCE * max(counts.x, counts.y);
  vec3 eye = sdfOrbit(vec3(0), range, .16 * sin(.23 * iTime), .07 * sin(.17 * iTime));
  mat3 camera = sdfLookAt(eye, vec3(0));
  vec3 ray = sdfRay(camera, pixel, iResolution.xy, 2. * range / span);

  // The spheres never overlap on screen, so only the one nearest to where the ray meets their plane can be hit.
  vec2 cell = clamp(round(eye.xy - ray.xy * eye.z / ray.z + .5 * (counts - 1.)), vec2(0), counts - 1.);
  vec3 centre = centreOf(cell), miss = eye + ray * dot(centre - eye, ray) - centre;
  float pixelSize = span / shorter, coverage = smoothstep(-.8, .8, (RADIUS - length(miss)) / pixelSize);

  vec3 light = backdrop(sdfRay(camera, pixel, iResolution.xy, BACKDROP_FOCAL), camera);
  vec3 shown = postAces(postVignette(light, pixel / iResolution.xy, .35) * exp2(exposure));
  if (coverage > 0.) {
    // The very rim mirrors what is behind it, in a line too thin for the pixels.
    vec3 normal = normalize(miss - ray * sqrt(max(RADIUS * RADIUS - dot(miss, miss), RADIUS * pixelSize)));
    vec3 point = centre + RADIUS * normal;
    Material m = materialOf(cell);
    // A pixel takes in a fan of reflections, ever wider towards the rim. Roughness does that averaging for free.
    m.roughness = max(m.roughness, min(.5 * sqrt(pixelSize / RADIUS / dot(normal, -ray)), .3));
    light = amongNeighbours(environmentOn(normal, -ray, m), cell, point, normal, -ray, m);
    shown = mix(shown, postAces((light + lampsOn(point, normal, -ray, m)) * exp2(exposure)), coverage);
  }
  color = vec4(postDither(postToSrgb(shown), pixel), 1);
}
