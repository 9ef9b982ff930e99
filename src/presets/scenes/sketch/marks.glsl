// What the G-buffer says to draw: the wash in RGB, the pen's line in alpha.
#include <gbuffer>

const float HORIZON = tan(PITCH);
const float DISTANT = 60.; // only open water is further away

vec3 washAt(vec2 pixel) {
  float light = gbufferLight(surfaces, pixel), made = floor(light);
  vec3 wash = vec3(1);
  if (made == WALL) wash = mix(vec3(1, .98, .9), roofColor, .06);
  if (made == ROOF) wash = mix(roofColor, vec3(1, .9, .6), .12);
  if (made == LEAF) wash = vec3(.55, .68, .42);
  if (made == ROCK) wash = vec3(.9, .83, .7);
  if (made == WINDOW) wash = mix(inkColor, waterColor, .4);
  return wash * mix(mix(waterColor, vec3(.92, .8, 1), .55), vec3(1), fract(light));
}

// `point` is the pixel's direction, as tangents of the angles from the middle of the view.
vec3 sky(vec2 point) {
  // Clouds are where the paper is left bare.
  float cloud = noiseFbm(lattice, point * vec2(7, 17) + vec2(.03 * iTime, 4), 4, .5), up = point.y - HORIZON;
  vec3 wash = mix(vec3(1), waterColor, .3 * (1. - smoothstep(.53, .6, cloud)) * smoothstep(.02, .16, up));
  wash *= mix(vec3(1), mix(roofColor, vec3(1, .85, .3), .55), .35 * exp(-22. * up) * smoothstep(-.01, .04, up));
  // Two ranges of far hills, which slide by as the camera turns.
  for (float range = 1.; range < 3. && up < .06; range++) {
    float summit = .1 * (noiseFbm(vec2(5. * (point.x - yaw()) + 9. * range, range), 4, .45) - .36);
    wash *= mix(vec3(1), waterColor * vec3(1, .85, 1.15), .26 * smoothstep(-.001, .001, summit - up));
  }
  return wash;
}

vec3 water(vec2 at, vec2 point) {
  float below = HORIZON - point.y;
  float ripple = noiseValue(lattice, vec2(5. * point.x / (below + .08), 260. * point.y + .5 * iTime));
  float stroke = noiseValue(lattice, point * vec2(9, 110));
  float coats = .2 + .18 * smoothstep(.35, .5, .6 * stroke + .4 * ripple);
  vec3 wash = mix(vec3(1), waterColor, coats * (.7 + .9 * exp(-9. * below)));
  // Only the water around the island has anything to mirror.
  if (below < .12 || abs(point.x) > .5) return wash;
  vec3 mirrored = gbufferReflection(surfaces, at + vec2(.014 * (ripple - .5) * iResolution.y, 0), focal(), 7., 10);
  return wash * mix(vec3(1), .92 * washAt(mirrored.xy * iResolution.xy), .65 * mirrored.z * smoothstep(.2, .3, ripple));
}

// A second coat of the shade's colour goes into the corners.
vec3 town(vec2 at) {
  return washAt(at) * mix(.8 * waterColor, vec3(1), .4 + .6 * gbufferOcclusion(surfaces, at, focal(), .45, 6));
}

void mainImage(out vec4 color, in vec2 at) {
  float side = min(iResolution.x, iResolution.y), made = floor(gbufferLight(surfaces, at));
  vec2 point = (2. * at - iResolution.xy) / (side * focal());
  if (made == SKY) color.rgb = sky(point);
  else if (made == WATER) color.rgb = water(at, point);
  else color.rgb = town(at);

  // Outlines are drawn harder than creases, and the horizon is left to the wash.
  vec2 edges = gbufferEdges(surfaces, at, focal(), side > 750. ? 2 : 1);
  color.a = max(smoothstep(.003, .008, edges.x), .75 * smoothstep(.3, .6, edges.y));
  if (made <= WATER && min(gbufferDepth(surfaces, at - 1.), gbufferDepth(surfaces, at + 1.)) > DISTANT) color.a = 0.;
}
