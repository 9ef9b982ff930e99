void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  vec3 light = 1. - exp(-4. * tint(texture(trail, uv)) - 2. * glow * texture(haze, uv).rgb);
  color = vec4(postDither(postToSrgb(mix(postToLinear(background), vec3(1), light)), pixel), 1);
}
