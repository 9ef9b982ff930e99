#include <post>
#include <sdf>
#include <taa>

const float FOCAL = 3.;
const vec3 TARGET = vec3(0, 3.1, 0);
const vec3 RING = vec3(0, 4.9, 0); // its centre; it faces the camera
const float RADIUS = 2.75;

// The sky is painted on the plane of the ring. This much of it can be seen: to each side, and up from the water.
vec2 skyReach() { return 6.8 * iCanvasSize.xy / min(iCanvasSize.x, iCanvasSize.y) + vec2(.7, 4); }

// The camera depends on the time alone, so the history pass can work out where it was a frame ago.
vec3 eyeAt(float time) {
  return vec3(1.7 * sin(.11 * time + .5), 1. + .2 * sin(.15 * time), 17.5 + 1.5 * cos(.08 * time));
}

// The history is kept in a compressed range, or one ray that hit the ring would outweigh ten that missed.
vec3 compress(vec3 light) { return light / (1. + .25 * postLuminance(light)); }
vec3 expand(vec3 stored) { return stored / max(1. - .25 * postLuminance(stored), .05); }

// Everything that the scene depends on.
float stamp() {
  float sofar = taaStamp(0., vec4(iCanvasSize, iTime, 0));
  sofar = taaStamp(sofar, vec4(ringColor, 0));
  return taaStamp(sofar, vec4(mistColor, 0));
}
