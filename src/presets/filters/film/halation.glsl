void mainImage(out vec4 light, in vec2 at) { light = scattered(at / iResolution.xy); }
