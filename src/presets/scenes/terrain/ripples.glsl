// One tile of wind ripples: xy is the slope of the sand, z its brightness. Slopes, unlike normals, average correctly.
#include <noise>

const float TURN = 6.2831853;
const float RIPPLES = 10.;

// Every wave fits the tile a whole number of times, so the tile wraps.
float height(vec2 uv) {
  vec2 angle = TURN * uv;
  float sway = 1.5 * sin(angle.y + sin(angle.x)) + .8 * sin(2. * angle.y - 2. * angle.x + 1.);
  sway += .35 * sin(5. * angle.y + 3. * angle.x);
  float phase = RIPPLES * angle.x + 2. * angle.y + 1.4 * sway;
  return sin(phase + .5 * sin(phase)) * (.75 + .25 * sin(angle.x - angle.y));
}

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy, nudge = vec2(.001, 0);
  vec2 slope = vec2(height(uv + nudge) - height(uv - nudge), height(uv + nudge.yx) - height(uv - nudge.yx));
  vec3 grain = noiseRandom3(at) - .5;
  // A drift of darker grains in the troughs is the kind of landmark that gives a repeating tile away.
  vec2 angle = TURN * uv;
  float drift = smoothstep(.2, 1.7, sin(angle.x + sin(angle.y)) + sin(angle.y + .7 * sin(2. * angle.x)));
  float brightness = 1.02 + .04 * height(uv) + .16 * grain.z - .16 * drift * (1. - .9 * height(uv));
  color = vec4(slope / (2. * nudge.x * TURN * RIPPLES) + .35 * grain.xy, brightness, 1);
}
