// The scene has one ray for each pixel, so its edges are smoothed afterwards.
void mainImage(out vec4 color, in vec2 pixel) { color = smoothEdges(scene, pixel / iResolution.xy); }
