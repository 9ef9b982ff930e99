void mainImage(out vec4 color, in vec2 pixel) {
  color = finish(readField(field, pixel / iResolution.xy), vec3(0), grain, pixel);
}
