// Arrows along the paint's contour lines. They run clockwise around a hill and anticlockwise around a hollow.
void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  vec3 reach = vec3(.5 / iResolution.xy, 0);
  float east = texture(paint, uv + reach.xz).x, west = texture(paint, uv - reach.xz).x;
  float north = texture(paint, uv + reach.zy).x, south = texture(paint, uv - reach.zy).x;
  color = vec4(south - north, east - west, 0, 0);
}
