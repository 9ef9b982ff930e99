// A festival at nightfall, far out of focus. It reads no clock, so it is drawn and prefiltered only once.
#include <noise>

const vec3 AMBER = vec3(1, .42, .12), ROSE = vec3(1, .16, .22), TEAL = vec3(.1, .55, .8);
const int LAYERS = 4;
// Of a disc's edge, in radians: a little over a texel.
const float SOFTNESS = .011;

// One disc in some cells of a grid of bearing and height, as a lens shows a lamp that is out of focus.
vec3 discs(vec3 direction, float layer) {
  float around = 26. + 13. * layer;
  vec2 chart = vec2(atan(direction.x, -direction.z), asinh(direction.y / length(direction.xz))) * around / 6.283185;
  chart += .37 * layer;
  vec2 cell = floor(chart);
  vec3 luck = noiseRandom3(vec3(mod(cell.x, around), cell.y, layer));
  vec2 look = noiseRandom2(luck);
  // They crowd along a band that winds around the horizon.
  float bearing = (cell.x + .5) / around * 6.283185, height = (cell.y + .5) / around * 6.283185;
  float offBand = height + .1 - .2 * sin(2. * bearing);
  if (luck.z > .8 * exp(-9. * offBand * offBand) + .06) return vec3(0);
  float radius = .2 + .1 * look.x;
  float from = length(fract(chart) - .5 - (luck.xy - .5) * .9 * (.9 - 2. * radius)) / radius;
  vec3 tint = look.y < .55 ? AMBER : look.y < .78 ? ROSE : TEAL;
  return tint * (1. - smoothstep(-1., 1., (from - 1.) * radius * 6.283185 / around / SOFTNESS)) * (.04 + .5 * pow(fract(9. * look.x), 3.));
}

float wash(vec3 direction, vec3 centre, float focus) { return exp(focus * (dot(direction, normalize(centre)) - 1.)); }

void mainCubemap(out vec4 color, in vec2 pixel, in vec3 origin, in vec3 direction) {
  vec3 light = mix(vec3(.008, .006, .02), vec3(.008, .02, .06), smoothstep(-.5, .4, direction.y));
  light += vec3(.1, .018, .04) * wash(direction, vec3(-.7, -.3, -1), 7.);
  light += vec3(.005, .055, .11) * wash(direction, vec3(.7, .35, -1), 6.);
  for (int layer = 0; layer < LAYERS; layer++) light += discs(direction, float(layer));
  // Out of view, the last daylight above, a fire below and the crowd's own glow model the shapes.
  light += vec3(1.5, 1.8, 2.5) * smoothstep(.78, .9, dot(direction, normalize(vec3(-.45, .8, .45))));
  light += vec3(.9, .3, .14) * wash(direction, vec3(.6, -.5, .7), 6.);
  light += vec3(.32, .26, .25) * wash(direction, vec3(-.2, .1, 1), 3.) * smoothstep(-.3, .2, direction.z);
  color = vec4(light, 1);
}
