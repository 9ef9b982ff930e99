// What the picture needs of the chemistry, worked out once a texel: catalyst, its slope, and the tide.
#include <fluid>

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  vec2 slope = vec4(0, 1, 0, 0) * fluidSlopes(chemicals, uv, 0);
  color = vec4(texture(chemicals, uv).y, slope, water(pointerStage(pixel, iResolution.xy), iTime));
}
