// The colours as a ramp. This is drawn again only when they change.
void mainImage(out vec4 color, in vec2 pixel) {
  color = colorRampSmooth(colors, colorsCount, colorRampPlace(pixel, iResolution.xy));
}
