// Constructive solid geometry: each shape is simple solids joined, intersected or cut from one another.
#include <ibl>
#include <lighting>
#include <post>
#include <sdf>

// Rounds every cut, so that its edge catches the light.
const float BEVEL = .05;
const float LAMP_POWER = 3.2;
const float LAMP_RADIUS = .035;
// The small shapes stand this far to each side of the large one.
const float SPACING = 2.05;

mat3 spin;
// The axis along the canvas's longer side, or a diagonal on a square one.
vec3 row;

// Each shape gives the distances to its glazed part and to its metal one.

// A cube intersected with a sphere, less three cylinders, around a ball.
vec2 cage(vec3 point) {
  float solid = sdfSmoothIntersection(sdfBox(point, vec3(.8)), sdfSphere(point, 1.07), BEVEL);
  float bores = min(length(point.xy), min(length(point.yz), length(point.zx))) - mix(.4, .68, carve);
  return vec2(sdfSmoothDifference(solid, bores, BEVEL), sdfSphere(point, .52));
}

// A sphere less a stack of slabs, around a core.
vec2 sliced(vec3 point) {
  float slabs = abs(mod(point.y, .26) - .13) - mix(.03, .1, carve);
  return vec2(sdfSphere(point, .42), sdfSmoothDifference(sdfSphere(point, .54), slabs, .6 * BEVEL));
}

// The smooth union of three rings, around a bead.
vec2 knot(vec3 point) {
  float rings = sdfSmoothUnion(sdfTorus(point, .46, .05), sdfTorus(point.yzx, .46, .05), .1);
  return vec2(sdfSphere(point, .27), sdfSmoothUnion(rings, sdfTorus(point.zxy, .46, .05), .1));
}

vec2 parts(vec3 point) {
  float side = dot(point, row) < 0. ? -1. : 1.;
  vec3 small = point - side * SPACING * row;
  // Far from a shape, the sphere around it is distance enough.
  vec2 large = length(point) > 1.6 ? vec2(length(point) - 1.07) : cage(spin * point);
  if (length(small) > 1.1) return min(large, length(small) - .55);
  return min(large, side < 0. ? sliced(small * spin) : knot(small.yzx * spin));
}

float solids(vec3 point) {
  vec2 gaps = parts(point);
  return min(gaps.x, gaps.y);
}
SDF_SCENE(solids)

// The lamps' orbits pass between the large shape and the small ones.
vec3 lampPosition(int lamp) {
  float angle = lamp == 0 ? .55 * iTime + .75 : 3.9 - .42 * iTime;
  vec3 across = cross(vec3(0, 0, 1), row);
  return 1.5 * sin(angle) * vec3(0, 0, 1.25) + cos(angle) * (1.35 * across + (lamp == 0 ? -.8 : .8) * row);
}

vec3 lampColor(int lamp) { return postToLinear(lamp == 0 ? firstLampColor : secondLampColor); }

vec3 shade(vec3 point, vec3 view) {
  vec2 gaps = parts(point);
  vec3 normal = sdfNormal(point, .002), color = postToLinear(gaps.x < gaps.y ? glazeColor : metalColor);
  // The very rim mirrors the sky in a line too thin for the pixels, so it is turned a little towards the eye.
  normal = normalize(normal + view * max(.3 - dot(normal, view), 0.));
  float metalness = step(gaps.y, gaps.x);

  // Phong's model knows nothing of an environment, so it gets the classic ambient term and mirror image.
  vec3 diffuse = color * (1. - .8 * metalness), specular = mix(vec3(.08), color, metalness), light;
  vec3 mirrored = prefilteredRadiance(environment, reflect(-view, normal), .1);
  if (cookTorrance) light = iblShade(environment, table, normal, view, color, metalness, roughness);
  else light = diffuse * iblDiffuse(environment, normal) + specular * mirrored;
  float open = sdfOcclusion(point, normal, .4);
  light *= open;

  for (int lamp = 0; lamp < 2; lamp++) {
    vec3 direction, position = lampPosition(lamp);
    vec3 arriving = lightingPoint(point, position, LAMP_POWER * lampColor(lamp), direction);
    if (dot(normal, direction) <= 0.) continue;
    arriving *= sdfShadow(point + .02 * normal, direction, distance(point, position), .07, 20);
    // This exponent gives Phong's highlight about the width of the GGX one.
    float shininess = .5 / pow(roughness, 4.) + 1.;
    light += arriving * (cookTorrance
      ? lightingCookTorrance(normal, view, direction, color, metalness, roughness)
      : lightingPhong(normal, view, direction, diffuse / 3.14159, 3. * specular, shininess));
  }
  return light;
}

// A lamp itself, and the haze that it lights in front of whatever the ray hits at `depth`.
vec3 glow(int lamp, vec3 eye, vec3 ray, float depth) {
  vec3 offset = lampPosition(lamp) - eye;
  float nearest = dot(offset, ray), miss = length(offset - nearest * ray) + 1e-3;
  float haze = (atan((depth - nearest) / miss) + 1.5708) / miss * exp(-1.5 * miss);
  float bulb = (1. - smoothstep(.7, 1.2, miss / LAMP_RADIUS)) * step(nearest, depth);
  return lampColor(lamp) * (.012 * haze + 12. * bulb);
}

void mainImage(out vec4 color, in vec2 pixel) {
  float aspect = iResolution.x / iResolution.y;
  float slant = mix(1.45, .1, smoothstep(-.55, .55, log(aspect)));
  row = vec3(cos(slant), sin(slant), 0);
  spin = sdfLookAt(vec3(0), sdfOrbit(vec3(0), 1., .22 * iTime + .6, .55 + .25 * sin(.3 * iTime)));

  // The lens is as long as lets the whole row fit.
  vec2 room = iResolution.xy / min(iResolution.x, iResolution.y) / max(SPACING * row.xy + .85, 1.6);
  vec3 eye = sdfOrbit(vec3(0), 6., .3 * sin(.13 * iTime), .1 * sin(.09 * iTime));
  mat3 camera = sdfLookAt(eye, vec3(0));
  vec3 ray = sdfRay(camera, pixel, iResolution.xy, 6. * min(room.x, room.y));

  // The skybox is seen through a wider, stereographic lens, which keeps round things round to the ends of a banner.
  vec2 chart = (2. * pixel - iResolution.xy) / sqrt(iResolution.x * iResolution.y) / 3.;
  vec3 beyond = camera * vec3(2. * chart, 1. - dot(chart, chart));

  float depth = sdfTrace(eye, ray, 9., 128);
  vec3 light;
  if (depth > 0.) light = shade(eye + depth * ray, -ray);
  else light = prefilteredRadiance(environment, beyond, 0.);
  for (int lamp = 0; lamp < 2; lamp++) light += glow(lamp, eye, ray, depth > 0. ? depth : 100.);
  color = vec4(postDither(postToSrgb(postAces(postVignette(light, pixel / iResolution.xy, .3))), pixel), 1);
}
