#include <post>

const float CROP = .97; // hides the still layer along the walls

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = .5 + CROP * (pixel / iResolution.xy - .5), amounts = texture(ink, uv).xy;
  // Beer's law: each unit of ink lets through its own colour's share of the light, so thick ink darkens and two mix.
  vec3 a = log(postToLinear(colorA) + .01), b = log(postToLinear(colorB) + .01);
  vec3 light = postToLinear(background) * exp(1.7 * (amounts.x * a + amounts.y * b));
  // More ink on the side towards the light casts a shadow, which gives the billows body.
  vec2 nearer = texture(ink, uv + vec2(-.003, .004) / fluidShape(ink)).xy - amounts;
  light *= exp(-1.2 * (nearer.x + nearer.y));
  color = vec4(postDither(postToSrgb(light), pixel), 1);
}
