// Drawn after the history, which so reads the time of the frame before. It is kept as whole seconds in two digits of
// base 1024 and a fraction, so that a device with only 16-bit floats loses none of it.

void mainImage(out vec4 color, in vec2 at) {
  color = vec4(floor(iTime / 1024.), mod(floor(iTime), 1024.), fract(iTime), 0);
}
