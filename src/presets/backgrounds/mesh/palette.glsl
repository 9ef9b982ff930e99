// Each colour in the form that can be mixed. This is drawn again only when they change.
void mainImage(out vec4 color, in vec2 pixel) { color = colorPack(colors[int(pixel.x) % colorsCount]); }
