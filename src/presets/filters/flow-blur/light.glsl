// Lights the ridges of the paint from the upper left.
#include <post>

const vec2 TO_LIGHT = vec2(-.0012, .0018);

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy, offset = TO_LIGHT * sqrt(iResolution.x * iResolution.y) / iResolution.xy;
  vec4 paint = texture(strokes, uv);
  float rise = paint.a - texture(strokes, uv + offset).a;
  vec3 lit = paint.rgb * exp(relief * (5. * rise + 1.5 * (paint.a - .5)));
  color = vec4(postDither(postToSrgb(lit), at), 1);
}
