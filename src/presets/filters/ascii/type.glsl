#include <noise>

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  vec2 side = cellSize(), place = floor(at / side), within = at / side - place;
  vec4 cell = texelFetch(cells, ivec2(place), 0);
  float glyph = floor(cell.a * 255. + .5), pixel = 16. / side.y;
  float gap = 4. * textureLod(atlas, vec2((glyph - 1. + within.x) / 16., within.y), 0.).r;
  // Denser characters are also bolder, which widens the range of tones.
  float stroke = mix(.4, 1.3, weight) * (glyph > 10. ? 1.1 : .85 + .04 * glyph);
  float ink = min(glyph, 1.) * clamp(.5 + (stroke - gap) / pixel, 0., 1.);

  // As the amount rises, the characters come one by one while the picture sinks into the ground.
  float sunk = min(amount, 1.);
  ink *= clamp(6. * sunk - 5. * noiseRandom(place), 0., 1.);
  vec4 ground = mix(premultiplied(colors[0]), vec4(plain.rgb, 1), mix(1., showThrough, sunk));
  return straight(mix(ground, vec4(cell.rgb, 1), ink)) * vec4(1, 1, 1, plain.a);
}
