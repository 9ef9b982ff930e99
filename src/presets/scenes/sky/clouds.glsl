// The air and its clouds, drawn once for both the sky and its reflection. They are soft, so a small buffer does.

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 place = (pixel / iResolution.xy * vec2(2, 1) - vec2(1, 0)) * cloudReach();
  vec2 level = vec2(2. * place.x, place.x * place.x - 1.) / (1. + place.x * place.x) * sqrt(1. - place.y * place.y);
  color = air(skyNow(), vec3(level.x, place.y, level.y), 5);
}
