// Two stones in raked sand. A lumpy shape has no texture coordinates to use.
#include <mapping>
#include <post>
#include <sdf>

const float FOCAL = 5.;
const float BOUND = 1.45; // a stone's greatest radius
const float FURROWS = 88.; // radians for each stone's share of the canvas
const float RAKED = .66; // how far the rings reach
const vec3 OFFSET = vec3(.5, .15, .87); // or the front and side views would meet as mirror images
const vec3 EYE = vec3(0, 0, 6.6);
const vec3 TO_LIGHT = vec3(-.52, .66, .54);

// In the stone's own space, which tumbles, and the picture with it.
float stone(vec3 point) {
  float noise = noiseValue(1.15 * point + vec3(3.3, 7.6, .1 * iTime));
  return .75 * (sdfRoundBox(point, vec3(.86, .96, .8), .74) - .62 * lumps * (noise - .45));
}
SDF_SCENE(stone)

// What the polish mirrors: the room, a large window and a strip light.
vec3 studio(vec3 direction, vec3 room) {
  vec3 seen = direction * sdfLookAt(vec3(0), TO_LIGHT);
  float window = 1. - smoothstep(-.05, .05, sdfRoundBox(seen.xy / max(seen.z, .01), vec2(.34, .42), .12));
  window *= step(0., seen.z);
  float strip = smoothstep(.8, .95, dot(direction, vec3(.96, -.2, -.2)));
  return room * (.45 + .55 * smoothstep(-.3, .4, direction.y)) + window * (20. + 36. * seen.y) + 1.2 * strip;
}

// Round on top, with a narrow groove between.
float ridge(float phase) { return 2. * sqrt(.53 + .5 * sin(phase)) - 1.2; }

// Raked sand, `gap` from the nearest stone: furrows ring the stones, and run straight beyond.
float furrows(vec2 place, float gap) {
  float beyond = smoothstep(RAKED - .02, RAKED + .02, gap);
  float straight = place.y + .06 * sin(2.2 * place.x + .1 * iTime);
  return mix(smoothstep(.2, .3, gap) * ridge(FURROWS * gap - .7 * iTime), ridge(FURROWS * straight), beyond);
}

float gapAt(vec2 place, vec2 apart) { return sdfSmoothUnion(length(place + apart), length(place - apart), .12); }

vec3 sand(vec2 place, vec2 apart, float pixel) {
  float gap = gapAt(place, apart), height = furrows(place, gap);
  // The slope towards the light, over at least a pixel so that a small canvas shows no moire.
  vec2 nudge = max(.004, pixel) * normalize(TO_LIGHT.xy), lit = place + nudge;
  float slope = (height - furrows(lit, gapAt(lit, apart))) / (FURROWS * length(nudge));
  float shadow = smoothstep(.27, .46, gapAt(place + .17 * TO_LIGHT.xy, apart));
  vec3 albedo = postToLinear(sandColor) * (.96 + .08 * noiseRandom(place));
  float sun = shadow * (1. + .6 * slope) * (1. + .22 * dot(place, TO_LIGHT.xy));
  float sky = (.3 + .7 * smoothstep(.22, .5, gap)) * (.95 + .17 * height);
  return albedo * (sun * vec3(.54, .5, .43) + sky * vec3(.46, .48, .52));
}

void mainImage(out vec4 color, in vec2 at) {
  // The nearer the canvas is to a square, the more the stones lie along its diagonal.
  vec2 shape = iResolution.xy / max(iResolution.x, iResolution.y), centred = at - .5 * iResolution.xy;
  vec2 axis = normalize(pow(shape, vec2(2.5))) * vec2(1, -1), space = iResolution.xy / (1. + .9 * abs(axis));
  float size = .97 * min(space.x, space.y);
  vec2 apart = .47 * axis;
  color.rgb = postToSrgb(sand(centred / size, apart, 1. / size));

  // Each stone is seen from straight above, by a camera of its own.
  bool second = dot(centred, axis) > 0.;
  vec2 pixel = centred + size * (.5 + (second ? -apart : apart));
  float time = iTime + (second ? 21. : 4.);
  mat3 camera = sdfLookAt(sdfOrbit(vec3(0), 1., .13 * time, .6 * sin(.09 * time)), vec3(0));
  mat3 toStone = camera * mat3(1, 0, 0, 0, 1, 0, 0, 0, -1);
  vec3 ray = sdfRay(camera, pixel, vec2(size), FOCAL), eye = toStone * EYE;
  // Only rays that enter the bounding sphere are marched.
  float start = EYE.z - BOUND;
  float range = length(cross(eye, ray)) < BOUND ? sdfTrace(eye + start * ray, ray, 2. * BOUND, 48) : -1.;
  if (range >= 0.) {
    range += start;
    vec3 point = eye + range * ray, normal = sdfNormal(point, .003);
    vec3 nextX = sdfRay(camera, pixel + vec2(1, 0), vec2(size), FOCAL);
    vec3 nextY = sdfRay(camera, pixel + vec2(0, 1), vec2(size), FOCAL);
    vec3 alongX = tiling * mappingDifferential(ray, nextX, range, normal);
    vec3 alongY = tiling * mappingDifferential(ray, nextY, range, normal);
    vec4 texel = second
      ? mappingBiplanar(picture, tiling * point + OFFSET, normal, .4 * sharpness, alongX, alongY)
      : mappingTriplanar(picture, tiling * point + OFFSET, normal, sharpness, alongX, alongY);

    // The lights stay with the room.
    vec3 room = postToLinear(sandColor);
    normal *= toStone;
    ray *= toStone;
    vec3 diffuse = 1.05 * smoothstep(-.35, 1.1, dot(normal, TO_LIGHT)) + .08 + room * (.2 - .1 * normal.y);
    // Fresnel's curve is levelled off at the rim, where it would draw a line thinner than a pixel.
    float facing = clamp(-dot(ray, normal), 0., 1.), fresnel = .04 + .3 * smoothstep(0., .7, pow(1. - facing, 3.));
    vec3 polished = postAces(.8 * mix(postToLinear(texel.rgb) * diffuse, studio(reflect(ray, normal), room), fresnel));
    // On a ball of radius 1, a point lies half of facing squared inside the outline: that smooths the edge.
    float cover = smoothstep(0., 1.6, .25 * facing * facing * FOCAL * size / range);
    color.rgb = mix(color.rgb, postToSrgb(polished), cover);
  }
  color = vec4(postDither(color.rgb, at), 1);
}
