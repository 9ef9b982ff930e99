// The default picture: sunset over a mountain lake. It has every tone, smooth gradients and fine detail.
#include <noise>

const vec2 SUN = vec2(.13, .235);

vec3 sky(vec2 point) {
  float fromSun = distance(point, SUN);
  vec3 color = mix(vec3(1, .74, .42), vec3(.95, .42, .42), smoothstep(.05, .34, point.y + .12 * fromSun));
  color = mix(color, vec3(.13, .2, .5), smoothstep(.14, .72, point.y + .14 * fromSun));
  return mix(color, vec3(1, .88, .6), .9 * exp(-14. * fromSun * fromSun));
}

vec3 land(vec2 point, float pixel) {
  float cloud = noiseFbm(point * vec2(2.4, 15) + vec2(3, 2. * point.x), 5, .55);
  vec3 color = mix(sky(point), sky(point * vec2(.6, .45)), .7 * smoothstep(.5, .8, cloud));
  color = mix(color, vec3(1, .99, .93), 1. - smoothstep(-pixel, pixel, distance(point, SUN) - .105));
  // Five ridges, from far to near. Each rises from the valley under the sun, and has mist at its foot.
  for (float ridge = 0.; ridge < 5.; ridge++) {
    float near = ridge / 4., aside = point.x - SUN.x + .09 * sin(2.4 * ridge);
    float rise = 1. - exp(-aside * aside * (9. - 6. * near));
    float crest = .12 - .135 * near + rise * .08;
    crest += (.1 + .16 * rise) * (1. - .6 * near) * (noiseFbm(vec2(5. * point.x + 7.3 * ridge, ridge), 6, .48) - .4);
    float pines = point.x * (150. - 22. * ridge);
    if (ridge > 2.) crest += .034 * near * rise * (.4 + noiseRandom(floor(pines))) * (1. - abs(2. * fract(pines) - 1.));
    vec3 rock = mix(mix(vec3(.66, .36, .55), vec3(.2, .17, .42), min(1.7 * near, 1.)), vec3(.02, .04, .1), near * near);
    float mist = smoothstep(0., .16, crest - point.y) + .6 - .6 * rise;
    rock = mix(rock, sky(vec2(point.x, .17)), (.55 - .5 * near) * mist);
    color = mix(color, rock, 1. - smoothstep(-pixel, pixel, point.y - crest));
  }
  return color;
}

void mainImage(out vec4 color, in vec2 at) {
  float unit = max(iResolution.y, .3 * iResolution.x);
  vec2 point = (at - vec2(.5, .36) * iResolution.xy) / unit;
  float depth = max(-point.y, 0.);
  float ripple = noiseFbm(vec2(3. * point.x, 9) / (depth + .12), 3, .6) - .5;
  vec3 seen = land(vec2(point.x + .3 * depth * ripple, abs(point.y) + .35 * depth * ripple), 1. / unit + .02 * depth);
  color = vec4(point.y > 0. ? seen : mix(seen * .94, vec3(.03, .14, .3), .12 + 1.5 * depth), 1);
}
