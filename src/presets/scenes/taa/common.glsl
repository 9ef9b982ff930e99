#include <post>
#include <sdf>
#include <taa>

const float FAR = 30.;
const vec3 TARGET = vec3(0, -.12, 0);

// A banner is too low for the whole ring to fill it, so it gets a close-up.
float focal() { return 3.6 * mix(1., 3.4, smoothstep(3.4, 4.4, iResolution.x / iResolution.y)); }

// The camera depends on the time alone, so the history pass can work out where it was a frame ago.
vec3 eyeAt(float time) { return sdfOrbit(TARGET, 6.9, .42 * cos(.21 * time), .27 + .07 * sin(.17 * time)); }

// Everything that the scene depends on.
float stamp() {
  float sofar = taaStamp(0., vec4(iCanvasSize, iTime, antialias));
  sofar = taaStamp(sofar, vec4(firstColor, fins));
  sofar = taaStamp(sofar, vec4(secondColor, 0));
  return taaStamp(sofar, vec4(background, 0));
}
