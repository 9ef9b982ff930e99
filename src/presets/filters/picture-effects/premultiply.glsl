void mainImage(out vec4 color, in vec2 at) { color = premultiplied(pictureAt(at / iResolution.xy, 1.)); }
