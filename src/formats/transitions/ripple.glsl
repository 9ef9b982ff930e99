// A drop falls in the middle, and the new picture spreads behind its rings.

// The width of the band of rings, where the distance to a corner is 1.
const float BAND = 1.;
const float RINGS = 3.;
const float BEND = .045;
const float PI = 3.14159265;

vec4 transition(vec2 uv) {
  vec2 shape = vec2(ratio, 1) / length(vec2(ratio, 1)) * 2.;
  vec2 at = (uv - .5) * shape;
  float radius = length(at);
  // From 0 ahead of the band to 1 behind it.
  float passed = clamp((progress * (1. + BAND) - radius) / BAND, 0., 1.);
  float strength = 4. * passed * (1. - passed);
  float slope = strength * strength * sin(passed * RINGS * 2. * PI);
  vec2 outwards = at / (radius + .08);

  vec2 bent = uv + outwards * slope * BEND / shape;
  vec4 color = mix(getFromColor(bent), getToColor(bent), smoothstep(.3, .75, passed));
  // Light from the top left catches one flank of each ring. Colours are multiplied by alpha, so white is `color.a`.
  float light = slope * dot(outwards, vec2(-.6, .8));
  color.rgb = mix(color.rgb, vec3(light > 0. ? color.a : 0.), light * light * .24);
  return color;
}
