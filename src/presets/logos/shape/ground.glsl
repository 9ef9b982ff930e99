#include <color>

// 1 in a stroke too thin to show a relief, such as that of a small letter. `form` is a texel of the pass `relief`.
float hairline(vec4 form) {
  return (1. - smoothstep(1., 2.4, form.z)) * (1. - smoothstep(.2, .55, dot(form.xy, form.xy)));
}

// 1 on a light ground and 0 on a dark one. The page behind a transparent canvas may be either, whatever the look.
float daylight() { return mix(step(.5, postLuminance(background)), .5, iTransparent ? .8 : 0.); }

// Falls to 0 at the border when the page shows through, so that a glow or a shadow never ends in a hard line.
float room(vec2 at) {
  vec2 clear = smoothstep(0., .16 * min(iResolution.x, iResolution.y), min(at, iResolution.xy - at) - .5);
  return iTransparent ? clear.x * clear.y : 1.;
}

vec4 shaded(vec2 at, vec2 uv);

void mainImage(out vec4 color, in vec2 at) {
  color = shaded(at, at / iResolution.xy);
  if (iTransparent) color.rgb /= max(color.a, 1e-4);
  else color = vec4(color.rgb + background * (1. - color.a), 1);
  color = colorDither(color, at);
}
