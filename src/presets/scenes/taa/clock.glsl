// Drawn after the history, which so reads the time of the frame before.

void mainImage(out vec4 color, in vec2 at) {
  color = vec4(iTime);
}
