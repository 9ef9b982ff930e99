// One ray a pixel, through a different part of it on each frame. Alpha is the depth.

void mainImage(out vec4 color, in vec2 at) {
  // Frame 0 has no history, and may be all that a visitor sees.
  color = draw(at, iFrame == 0);
}
