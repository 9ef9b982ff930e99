// Marches a height field of dunes, and lays the tile of ripples over it.
#include <mapping>
#include <post>
#include <sdf>

const float FOCAL = 2.3;
const float FAR = 260.;
const float SUMMIT = 3.4; // no dune is higher
const float TILE = 1.9; // the width of the tile on the ground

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

// No slope is steeper than about 1, so this much of the height is a safe step.
float dunes(vec3 point) { return .8 * (point.y - ground(point.xz)); }
SDF_SCENE(dunes)

vec3 toSun() { return sdfOrbit(vec3(0), 1., 2.05, sunHeight); }

vec3 sunlight() { return mix(vec3(1, .5, .25), vec3(1, .93, .82), smoothstep(.1, .7, sunHeight)); }

vec3 air(vec3 ray) {
  vec3 sky = postToLinear(skyColor);
  float sunward = smoothstep(-.2, 1., dot(ray, toSun()));
  vec3 horizon = mix(.6, 1.2, sunward) * sunlight() * vec3(1, .88, .9) + .28 * sky;
  // Wisps of cirrus, on a plane high above.
  float up = max(ray.y, 0.), wisps = noiseFbm(ray.xz / (up + .08) * vec2(.5, 1.3) + .01 * iTime, up > 0. ? 4 : 0, .6);
  return mix(.5 * sky, horizon, exp(-13. * up) + .3 * smoothstep(.5, .85, wisps) * smoothstep(0., .15, up));
}

vec4 sand(vec2 uv, vec2 alongX, vec2 alongY) {
  if (noTile == 1) return mappingNoTileGrid(ripples, uv, alongX, alongY);
  if (noTile == 2) return mappingNoTilePattern(ripples, uv, 5. * noiseValue(.35 * uv), alongX, alongY);
  return textureGrad(ripples, uv, alongX, alongY);
}

// The horizon stays seven tenths of the way up, whatever the canvas's shape.
vec3 viewRay(mat3 camera, vec2 at) {
  vec2 point = (2. * at - iResolution.xy * vec2(1, 1.4)) / sqrt(iResolution.x * iResolution.y);
  return camera * normalize(vec3(point, FOCAL));
}

void mainImage(out vec4 color, in vec2 at) {
  vec3 eye = vec3(2. + 3. * sin(.04 * iTime), SUMMIT + 1.5, -.5 * iTime);
  mat3 camera = sdfLookAt(vec3(0), vec3(.15, 0, -1));
  vec3 ray = viewRay(camera, at), light = air(ray);
  float range = ray.y < 0. ? sdfTrace(eye, ray, FAR, 110) : -1.;

  if (range > 0.) {
    // A ray that grazes a crest stops just over it. Backing off a little keeps the far side's shade out of the outline.
    vec3 point = eye + range * ray, normal = sdfNormal(point - .006 * range * ray, .01 + .001 * range);
    // The patch of ground that this pixel covers picks the mip level. With no patch, distant ripples boil.
    float scale = filtering ? 1. / TILE : 0.;
    vec3 alongX = mappingDifferential(ray, viewRay(camera, at + vec2(1, 0)), range, normal);
    vec3 alongY = mappingDifferential(ray, viewRay(camera, at + vec2(0, 1)), range, normal);
    vec4 tile = sand(point.xz / TILE, scale * alongX.xz, scale * alongY.xz);

    float shadow = sdfShadow(point + (.03 + .001 * range) * normal, toSun(), 16., .035, 20);
    normal = normalize(normal - .2 * vec3(tile.x, 0, tile.y));
    vec3 albedo = postToLinear(sandColor) * tile.z, sky = postToLinear(skyColor);
    // The exposure closes as the sun climbs.
    vec3 direct = 1.3 / (.25 + sunHeight) * sunlight() * shadow * max(dot(normal, toSun()), 0.);
    vec3 ambient = (.24 * sky + vec3(.06, .03, .05)) * (.6 + .4 * normal.y + .9 * dot(normal, toSun()));
    float haze = 1. - exp(-.006 * range) * (1. - smoothstep(.5 * FAR, FAR, range));
    light = mix(albedo * (direct + ambient) + .06 * sky, light, haze);
  }
  color = vec4(postAces(light), 1);
}
