// The default picture: a meadow of small lamps on stems, at dusk. Rows are painted from the horizon forwards.
#include <noise>

const float ROWS = 48., HORIZON = .86;

// Lays `ink` over a colour that is premultiplied by its alpha.
vec4 over(vec4 under, vec3 ink, float cover) { return mix(under, vec4(ink, 1), clamp(cover, 0., 1.)); }

// Lamps grow in drifts of one colour. Each has a channel at 1, which marks it as a highlight.
vec3 lampColor(float drift) {
  vec3 warm = mix(vec3(1, .33, .36), vec3(1, .66, .27), smoothstep(.35, .55, drift));
  return drift < .27 ? vec3(.3, .72, 1) : mix(warm, vec3(1, .86, .6), smoothstep(.65, .85, drift));
}

// A row of blades that catch the last of the daylight at their tips. They give the plane of focus something to show.
vec4 grass(vec4 color, vec2 local, float row, float pixel) {
  float up = local.y + .75, across = (local.x + .3 * sin(2.3 * local.x + 5. * row) * up * up) * 9.;
  vec2 chance = noiseRandom2(vec2(floor(across), row));
  float grown = up / (.3 + .5 * chance.x), halfWidth = .016 * (1. - grown * grown);
  float gap = abs(fract(across) - .25 - .5 * chance.y) / 9.;
  float cover = clamp((halfWidth - gap) / pixel + .5, 0., 2. * max(halfWidth, 0.) / pixel);
  vec3 ink = mix(vec3(.03, .07, .17), vec3(.25, .47, .64), grown * chance.y);
  return over(color, ink, min(cover, 1.) * smoothstep(0., .3, grown));
}

void mainImage(out vec4 color, in vec2 at) {
  float unit = sqrt(iResolution.x * iResolution.y), tall = iResolution.y / unit;
  vec2 point = vec2(at.x - .5 * iResolution.x, at.y) / unit;
  float below = HORIZON - point.y / tall, sunset = exp(-1.3 * (point.x - .25) * (point.x - .25));

  color = over(vec4(0), vec3(.3, .16, .45), .9 * exp(-3.2 * abs(below)));
  color = over(color, vec3(.93, .45, .38), .85 * sunset * exp(below > 0. ? -11. * below : 7. * below));
  color = over(color, vec3(1, .75, .45), .9 * pow(sunset, 4.) * exp(below > 0. ? -30. * below : 14. * below));

  for (float row = 0.; row < ROWS; row++) {
    // In perspective, both the size of a row and its drop below the horizon go as 1 / distance.
    float near = .07 + pow(row / (ROWS - 1.), 1.5), size = .05 + .2 * near;
    vec2 local = vec2(point.x, point.y - (HORIZON - near) * tall) / size + vec2(row * .37, 0);
    if (local.y > .9 || local.y < -1.2) continue;
    float cell = floor(local.x), pixel = 1. / (size * unit);
    vec3 chance = noiseRandom3(vec2(cell, row));
    color = grass(color, local, row, pixel);
    if (chance.z > .45 + .4 * near) continue;
    vec2 fromLamp = local - vec2(cell + .3 + .4 * chance.x, .55 * chance.y);
    vec3 lamp = lampColor(noiseValue(vec2(cell * size * 2.2 + 3., near * 5.)) + .5 * (fract(chance.x * 37.) - .5));

    float lean = (chance.x - .5) * .7 * fromLamp.y * fromLamp.y / (1. + abs(fromLamp.y));
    float stem = clamp((.005 - abs(fromLamp.x + lean)) / pixel + .5, 0., .01 / pixel) * step(fromLamp.y, 0.);
    color = over(color, lamp * .7, min(stem, 1.) * exp(1.6 * fromLamp.y) * smoothstep(-1.2, -.5, local.y));

    float reach = length(fromLamp), bulb = max(.017 + .035 * pow(fract(chance.y * 53.), 2.), min(1.1 * pixel, .07));
    color = over(color, lamp * .8, .5 * exp(-.8 * (reach - bulb) / bulb) * (1. - smoothstep(.15, .3, reach)));
    color = over(color, mix(lamp, vec3(1), .4 * (1. - smoothstep(0., bulb, reach))), (bulb - reach) / pixel + .5);
  }
  color.rgb /= max(color.a, 1e-4);
}
