#include <pattern>

// Grain in clumps: random values, blended across a grid that is tilted so as not to beat against the pixels.
float clumps(vec2 point, int frame) {
  point = mat2(.8, .6, -.6, .8) * point;
  vec2 part = fract(point);
  vec4 weights = vec4(1. - part.x, part.x, 1. - part.x, part.x) * vec4(1. - part.yy, part.yy);
  vec4 values = vec4(patternGrain(point, frame), patternGrain(point + vec2(1, 0), frame),
    patternGrain(point + vec2(0, 1), frame), patternGrain(point + 1., frame));
  // Blending would leave the grain weaker between the grid's points, and the grid would show.
  return dot(values, weights) * inversesqrt(dot(weights, weights));
}

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  // Light that passes through the film comes back from its base and exposes the red layer, beside the bright parts.
  vec3 light = plain.rgb * plain.rgb;
  float returned = max(postLuminance(textureLod(halo, uv, 0.).rgb) - .7 * postLuminance(light), 0.);
  light += 2. * halation * returned * vec3(1, .2, .05) * (1. - light);
  light = postVignette(light, uv, .8 * vignette);

  vec3 color = toned(sqrt(clamp(light, 0., 1.)));
  color = clamp(mix(vec3(postLuminance(color)), color, saturation), 0., 1.);
  // The two tints lean on the darks and the lights, and a faded print has neither true black nor true white.
  float level = postLuminance(color);
  color += (shadows - postLuminance(shadows)) * (1. - level) * (1. - level) * (1. - level) * (.4 + 1.2 * level) * .6;
  color *= mix(vec3(1), highlights, level);
  color = mix(color, vec3(.62), .25 * fade * (1. - .6 * level));

  // Stray light enters at the side of the gate.
  float stray = leak * exp(-5. * uv.x) * (1. + .35 * sin(4. * uv.y + .5));
  stray += leak * .6 * exp(-7. * distance(uv, vec2(1.05, .95)));
  color = 1. - (1. - color) * exp(-stray * stray * vec3(0, 1.3, .5) - stray * vec3(2.6, .25, .12));

  // A video brings new grain with each frame by itself.
  int frame = int(24. * mod(iChannelTime[0], 100.)) + int(mod(flicker * iTime, 2400.));
  color += grain * clumps(at / max(size * iPixelRatio, 1.), frame) * (.03 + .3 * sqrt(level) * (1. - level));
  return vec4(mix(plain.rgb, color, amount), plain.a);
}
