#include <pattern>

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  // Luminance is taken in rough linear light, or strong reds and blues would come out too dark.
  float level = sqrt(postLuminance(plain.rgb * plain.rgb));
  level += grain * patternGrain(at / max(floor(iPixelRatio), 1.), 0) * (.04 + .6 * level * (1. - level));
  vec4 mapped = premultiplied(colorRampRead(ramp, level));
  vec4 color = straight(mix(vec4(plain.rgb, 1), mapped, min(amount, 1.)));
  return vec4(colorDither(color, at).rgb, color.a * plain.a);
}
