// The default picture: a starry night in dabs of colour, each of which the flow draws out into a stroke.
#include <noise>

const float DABS = 100., STARS = 4.3;
const vec3 COBALT = vec3(.13, .36, .82), ICE = vec3(.62, .87, .95), GOLD = vec3(1, .76, .2), CREAM = vec3(1, .97, .78);

// Lays `ink` over a colour that is premultiplied by its alpha.
vec4 over(vec4 under, vec3 ink, float cover) { return mix(under, vec4(ink, 1), clamp(cover, 0., 1.)); }

vec4 star(vec4 sky, float reach, float jitter) {
  sky = over(sky, mix(COBALT, ICE, .6 + jitter), (.8 + jitter) * exp(-reach * reach / 4.5));
  sky = over(sky, GOLD, 2.6 - 1.7 * reach + 1.2 * jitter);
  return over(sky, CREAM, 2. - 2.4 * reach + jitter);
}

// `jitter`, from -.5 to .5, varies the colour from dab to dab.
vec4 scene(vec2 point, vec2 halfSize, float jitter) {
  float height = .5 + .5 * point.y / halfSize.y;
  float wind = noiseFbm(noiseWarp(point * vec2(1.6, 3.4) + 4., .9, 2), 2, .5);
  vec4 color = over(vec4(0), COBALT, 1.7 * wind - .75 * height + .9 * jitter);
  color = over(color, ICE, 4. * (wind - .6) + .9 * jitter - .2 * height);
  color = over(color, vec3(1, .62, .36), (1. + jitter) * (1. - smoothstep(.16, .42, height)));

  vec2 moon = halfSize * vec2(.48, .42);
  for (int near = 0; near < 4; near++) {
    vec2 cell = floor(point * STARS - .5) + vec2(near & 1, near >> 1);
    vec3 chance = noiseRandom3(cell + 5.);
    vec2 centre = (cell + .15 + .7 * chance.xy) / STARS;
    if (centre.y < -.15 * halfSize.y || distance(centre, moon) < .26) continue;
    color = star(color, distance(point, centre) / (.013 + .022 * chance.z * chance.z), jitter);
  }
  color = star(color, distance(point, moon) / .085, jitter);

  for (float hill = 0.; hill < 3.; hill++) {
    float roll = .045 * sin(point.x * (4.3 - hill) + 2.2 * hill + 1.) + .015 * sin(point.x * 11. + hill);
    float crest = .25 - .085 * hill + roll;
    vec3 ink = mix(vec3(.2, .25, .6), vec3(.02, .07, .19), hill / 2.) * (1. + .9 * jitter);
    color = over(color, ink + vec3(0, .2, .14) * max(jitter - .2, 0.) * hill, (crest - height) * 150.);
  }
  return color;
}

void mainImage(out vec4 color, in vec2 at) {
  float unit = sqrt(iResolution.x * iResolution.y);
  vec2 halfSize = .5 * iResolution.xy / unit, point = at / unit - halfSize;
  float jitter = smoothstep(.1, .9, noiseValue(mat2(.8, .6, -.6, .8) * point * DABS)) - .5;
  color = scene(point, halfSize, jitter);
  color.rgb /= max(color.a, 1e-4);
}
