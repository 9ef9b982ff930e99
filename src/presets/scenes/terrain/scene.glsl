// Lays the tile of ripples over the dunes, and lights them. Alpha is how much of the pixel a nearer crest covers.
#include <mapping>
#include <post>

const float TILE = 1.9; // the width of the tile on the ground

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

// The least and the most of what the survey found at the four texels around `uv`.
void surveyed(vec2 uv, out vec2 least, out vec2 most) {
  ivec2 size = textureSize(survey, 0), corner = ivec2(floor(uv * vec2(size) - .5));
  least = vec2(1e4), most = vec2(0);
  for (int i = 0; i < 4; i++) {
    vec2 found = texelFetch(survey, clamp(corner + ivec2(i & 1, i >> 1), ivec2(0), size - 1), 0).xy;
    least = min(least, found), most = max(most, found);
  }
}

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy, least, most;
  surveyed(uv, least, most);
  vec3 eye = eyeNow(), ray = viewRay(at), light = air(ray);
  vec2 hit = march(eye, ray, .99 * least.x);
  float range = hit.x;

  if (range < FAR) {
    // A ray that grazes a crest stops just over it. Backing off a little keeps the far side's shade out of the outline.
    vec3 point = eye + range * ray, normal = normalAt(point - .006 * range * ray, range);
    // The patch of ground that this pixel covers picks the mip level. With no patch, distant ripples boil.
    float scale = filtering ? 1. / TILE : 0.;
    vec3 alongX = mappingDifferential(ray, viewRay(at + vec2(1, 0)), range, normal);
    vec3 alongY = mappingDifferential(ray, viewRay(at + vec2(0, 1)), range, normal);
    vec4 tile = sand(point.xz / TILE, scale * alongX.xz, scale * alongY.xz);

    // Only at the edge of a shadow or a dune, where the survey's rays disagree, does the pixel need its own.
    bool atEdge = most.y - least.y > .2 || most.x > 1.12 * least.x;
    float shadow = atEdge ? shadowAt(point, normal, range) : textureLod(survey, uv, 0.).y;
    normal = normalize(normal - .2 * vec3(tile.x, 0, tile.y));
    vec3 albedo = postToLinear(sandColor) * tile.z, sky = postToLinear(skyColor);
    // The exposure closes as the sun climbs.
    vec3 direct = 1.3 / (.25 + sunHeight) * sunlight() * shadow * max(dot(normal, toSun()), 0.);
    vec3 ambient = (.24 * sky + vec3(.06, .03, .05)) * (.6 + .4 * normal.y + .9 * dot(normal, toSun()));
    float haze = 1. - exp(-.006 * range) * (1. - smoothstep(.5 * FAR, FAR, range));
    light = mix(albedo * (direct + ambient) + .06 * sky, light, haze);
  }
  color = vec4(postAces(light), 1. - hit.y);
}
