// The smoothed scene, back in linear light.

void mainImage(out vec4 color, in vec2 at) {
  color = texelFetch(history, ivec2(at), 0);
  // A seek, or an edit while paused, leaves the history behind. The scene itself is then the best picture to be had.
  if (color.a != stamp()) {
    color = iFrame > 0 ? smoothEdges(scene, at / iResolution.xy) : texelFetch(scene, ivec2(at), 0);
  }
  color = vec4(expand(color.rgb), 1);
}
