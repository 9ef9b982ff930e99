// The picture's light above the threshold, in linear light. The knee is soft, so that video does not sparkle.
void mainImage(out vec4 light, in vec2 at) {
  vec4 color = pictureAround(at / iResolution.xy, iCanvasSize.x / iResolution.x);
  float level = mix(postLuminance(color.rgb), max(color.r, max(color.g, color.b)), .45);
  light = vec4(color.rgb * color.rgb, 1) * color.a * smoothstep(threshold - .15, threshold + .25, level);
}
