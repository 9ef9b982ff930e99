// The noise of the mist and of the corona's flares, drawn once for both the sky and its reflection.
#include <noise>

void mainImage(out vec4 color, in vec2 at) {
  vec2 plane = (at / iResolution.xy * vec2(2, 1) - vec2(1, 0)) * skyReach() - RING.xy;
  float drift = noiseFbm(lattice, vec3(plane * vec2(.17, .55) + vec2(.05 * iTime, 0), .03 * iTime), 5, .55);
  float flares = noiseFbm(lattice, vec3(5. * normalize(plane), .25 * (length(plane) - RADIUS) - .1 * iTime), 3, .6);
  color = vec4(smoothstep(.3, .8, drift), flares, 0, 0);
}
