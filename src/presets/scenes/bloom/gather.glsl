// The weighted mean of the pyramid's sharpest copy and all the wider ones.
#include <post>

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  vec4 total = vec4(postPyramidRead(pyramid, uv, 0).rgb, 1) + texture(wide, uv);
  color = total / total.a;
}
