// The default depth map, in which white is near: level ground, seen from above. It makes any picture a miniature.

void mainImage(out vec4 color, in vec2 at) { color = vec4(vec3(1. - at.y / iResolution.y), 1); }
