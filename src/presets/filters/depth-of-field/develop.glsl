// Near the focus the blur comes from mip levels at full size. It hands over to the discs once they are wide enough.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  float radius = confusionAt(uv), coarse = float(textureSize(light, 0).y) / float(textureSize(bokeh, 0).y);
  vec3 seen = mix(blurMip(light, uv, radius).rgb, texture(bokeh, uv).rgb, smoothstep(1., 2.5, radius / coarse));
  seen /= 1. + (1. - exp2(-6. * sparkle)) * max(seen.r, max(seen.g, seen.b));
  color = vec4(postDither(postToSrgb(seen), at), 1);
}
