// The bare sheet, which rests while the picture changes. Red: light on its relief, about one half. Green: how much
// ink fails to take. Blue: its height. Alpha: dark flecks. Lengths are in CSS pixels.
#include <noise>

const vec2 TO_LIGHT = vec2(-.6, .8);

// Random heights joined by flat triangles.
float facets(vec2 point) {
  point.x += .5 * point.y;
  vec2 cell = floor(point), part = point - cell;
  vec3 corners = vec3(noiseRandom(cell), noiseRandom(cell + step(part.yx, part)), noiseRandom(cell + 1.));
  return dot(corners - .5, vec3(1. - max(part.x, part.y), abs(part.x - part.y), min(part.x, part.y)));
}

// Facets within facets. Each set is pushed about by the last, so that small creases kink where they cross large ones.
float crumpled(vec2 point) {
  float height = 0., span = 170.;
  point /= span;
  for (int set = 0; set < 5; set++) {
    float own = facets(point);
    height += own * span;
    point = mat2(1.45, 1.2, -1.2, 1.45) * (point + vec2(.55, -.4) * own) + 5.3;
    span *= .42;
  }
  return height;
}

// One short, curved hair in each cell of a grid.
float hair(vec2 point, float cell, float pixel) {
  vec3 chance = noiseRandom3(floor(point / cell) + cell);
  vec2 offset = (fract(point / cell) - .35 - .3 * chance.xy) * cell, way = sin(40. * chance.z + vec2(0, 1.5708));
  float along = dot(offset, way) / (cell * (.1 + .24 * chance.x));
  float gap = abs(dot(offset, vec2(-way.y, way.x)) + .14 * cell * (chance.y - .5) * along * along);
  return max(1. - along * along, 0.) * max(1. - gap / (.3 + pixel), 0.) * chance.z / (.6 + pixel);
}

void mainImage(out vec4 sheet, in vec2 at) {
  float pixel = 1. / iPixelRatio;
  vec2 box = iResolution.xy * pixel, place = at * pixel - .5 * box, point = place + 977. * seed;
  vec2 turned = mat2(.8, .6, -.6, .8) * point / max(size, .5);
  vec3 coarse = noiseValueSlope(turned), fine = noiseValueSlope(point * 2.1 / max(size, 2.1 * pixel));
  float cloud = noiseFbm(point / 40., 4, .7) - .5;
  float light = tooth * (.05 * dot(coarse.yz + .7 * fine.yz, TO_LIGHT) + .06 * cloud);
  float bare = tooth * .2 * smoothstep(.5, 1.1, .35 * coarse.x + .65 * fine.x + .2 * cloud), height = 0.;

  if (crumple > 0.) {
    // Slopes over a whole pixel have smooth edges. Where they differ, there is a crease, and the ink has cracked.
    float reach = max(pixel, .7), here = crumpled(point);
    float ahead = crumpled(point + reach * TO_LIGHT) - here, behind = here - crumpled(point - reach * TO_LIGHT);
    light -= crumple * .1 * (ahead + behind) / reach;
    bare += crumple * fine.x * .55 * smoothstep(.15, .9, (behind - ahead) / reach);
    height = crumple * here / 200.;
  }

  // Folds divide the sheet into panels, which bow a little and lean by turns.
  vec2 panels = vec2(max(folds, 0) + 1), along = (place + 1.5 * cloud) / box * panels + .5 * panels;
  vec2 line = floor(along + .5), gap = (along - line) * box / panels;
  vec2 inner = step(.5, line) * step(line, panels - .5), lean = 2. * mod(line, 2.) - 1.;
  vec2 flank = clamp(gap / pixel, -1., 1.) * (.05 * exp(-abs(gap) / 3.) + .06 * (1. - 2. * abs(along - line)));
  light += dot(inner * lean, flank) * (1. + cloud);
  bare += dot(inner, exp(-gap * gap / .8)) * smoothstep(.1, 1., .7 * fine.x + 1.6 * cloud) * .6;

  bare += fibers * .45 * (hair(point, 31., pixel) + hair(turned * size, 47., pixel));
  float flecks = fibers * (hair(point + 13., 59., pixel) + hair(turned * size, 19., pixel) * .4);

  // The ink stops short of the edge, raggedly.
  vec2 inset = .5 * box - abs(place);
  float edge = min(inset.x, inset.y) - margin + min(margin, 9.) * (cloud + .25 * coarse.x - .12);
  if (margin > 0.) bare = mix(bare, 1., 1. - smoothstep(-pixel, pixel, edge));
  sheet = vec4(.5 + light, bare, .5 + height, flecks);
}
