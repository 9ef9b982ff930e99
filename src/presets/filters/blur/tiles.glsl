// The default picture: a wall of geometric tiles. Bold shapes and flat colours blur into a rich gradient.
#include <noise>
#include <sdf>

const float TILES = 6.5;

// Neighbours in this list mix well. The first is clear, and shows the background.
const vec4 INKS[8] = vec4[](
  vec4(.16, .17, .66, 0), vec4(.17, .22, .8, 1), vec4(.5, .33, .92, 1), vec4(.93, .3, .58, 1),
  vec4(1, .36, .27, 1), vec4(1, .6, .2, 1), vec4(1, .81, .42, 1), vec4(1, .94, .84, 1));

vec4 ink(float index) { return INKS[int(clamp(index, 0., 7.))]; }

// The distance to one of six motifs, in a tile from -.5 to .5.
float motif(vec2 point, float kind) {
  float fromCorner = length(point + .5);
  if (kind < 1.) return fromCorner - 1.;
  if (kind < 2.) return max(fromCorner, length(point - .5)) - 1.;
  if (kind < 3.) return abs(length(point) - .27) - .11;
  if (kind < 4.) return length(vec2(point.x, point.y < 0. ? point.y + .5 : point.y)) - .5;
  if (kind < 5.) return max(abs(fract(fromCorner * 3.5 + .25) - .5) / 3.5 - 1. / 14., fromCorner - 1.);
  return .5 - length(abs(point) - .5);
}

void mainImage(out vec4 color, in vec2 at) {
  float tileSize = sqrt(iResolution.x * iResolution.y) / TILES;
  vec2 point = (at - .5 * iResolution.xy) / tileSize, tile = floor(point);
  vec3 chance = noiseRandom3(tile + 11.);

  // Colours run from night to sunlight along a winding diagonal, so that the blur has a composition too.
  vec2 place = (tile + .5) * tileSize / iResolution.xy;
  float warmth = 3.1 + 4.6 * (place.x + .55 * place.y) + 1.5 * sin(7. * place.x - 4. * place.y + .6);
  warmth = clamp(warmth, 0., 6.);
  float other = warmth + (chance.z < .5 && warmth > 2. || warmth >= 5.5 ? -2. : 2.);

  vec2 within = sdfRotate(point - tile - .5, floor(4. * chance.x) * 1.5707963);
  color = mix(ink(warmth), ink(other), clamp(.5 - motif(within, 6. * chance.y) * tileSize, 0., 1.));
}
