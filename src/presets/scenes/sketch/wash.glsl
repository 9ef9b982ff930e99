#include <gbuffer>

// The colour of the town at a texel of the G-buffer.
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
