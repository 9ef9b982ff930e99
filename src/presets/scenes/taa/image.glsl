void mainImage(out vec4 color, in vec2 at) {
  vec3 light = texture(history, at / iResolution.xy).rgb;
  // A seek, or an edit while paused, leaves the history behind. A still picture can afford more rays instead.
  if (texelFetch(history, ivec2(0), 0).a != stamp()) light = draw(at, true).rgb;
  color = vec4(postDither(postToSrgb(light), at), 1);
}
