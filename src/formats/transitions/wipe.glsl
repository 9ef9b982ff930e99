// A soft, slanted edge sweeps from left to right, and both pictures drift a little with it.

const float SOFTNESS = .2;
const float SLANT = .25;
const float DRIFT = .05;

vec4 transition(vec2 uv) {
  float t = clamp(progress, 0., 1.);
  float turn = (uv.x * ratio + (1. - uv.y) * SLANT) / (ratio + SLANT) * (1. - SOFTNESS);
  // Each picture is enlarged about a point on one side, so that its border never comes into view.
  vec2 left = vec2(0, .5), right = vec2(1, .5);
  vec4 before = getFromColor(mix(uv, left, DRIFT * t * t));
  vec4 after = getToColor(mix(uv, right, DRIFT * (1. - t) * (1. - t)));
  return mix(before, after, smoothstep(turn, turn + SOFTNESS, t));
}
