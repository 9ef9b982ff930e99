// Pressure, in one pass. What it misses is measured again in the next frame.
const int LEVELS = 7;

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  vec2 velocity = texture(forces, uv).xy - fluidMipPressure(measures, uv, LEVELS);
  color = vec4(fluidWalls(velocity, pixel, iResolution.xy), 0, 0);
}
