// Follows the air at each place back along its way, and gathers the smoke that the mark gave off there. Nothing is kept
// between frames, so the first is as full as any. x: the smoke. yz: where the air began. w: how tightly it is folded.
const float STEPS = 12.;

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy, wind = vec2(sin(angle), cos(angle)), way = vec2(.8, .6);
  float unit = min(sqrt(iCanvasSize.x * iCanvasSize.y), 1.4 * min(iCanvasSize.x, iCanvasSize.y)), gathered = 0.;
  vec2 shape = iCanvasSize / unit, point = (uv - .5) * shape, air = point;
  mat2 stretch = mat2(shape.y / iResolution.y);
  for (float age = .5 / STEPS; age < 1.; age += 1. / STEPS) {
    // Each step is a shear, which keeps areas as real air does. Shears in turn fold it into curls.
    float number = 7. + 13. * fract(.62 * age * STEPS);
    float phase = number * dot(way, air - .07 * iTime * wind) + 31. * age + .25 * iTime;
    vec2 push = vec2(-way.y, way.x) * (.3 + swirl), shear = push * sin(phase) / number;
    stretch += outerProduct(push * cos(phase), way * stretch);
    air += shear;
    point += (.12 + .6 * age) * shear * (.3 + reach) - wind * reach * .045;
    way = mat2(-.42, .9075, -.9075, -.42) * way;
    vec2 place = point / shape + .5;
    vec4 given = textureLod(aura, place, 0.);
    gathered += mix(given.y, given.z, age) * (1. - age) * step(max(abs(place.x - .5), abs(place.y - .5)), .5);
  }
  color = vec4(2. * gathered / STEPS, air - wind * .03 * sin(.2 * iTime), length(vec4(stretch)));
}
