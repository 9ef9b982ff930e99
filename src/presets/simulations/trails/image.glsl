void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy;
  vec3 light = 4. * tint(texture(trail, uv)) + 2. * glow * texture(haze, uv).rgb;
  vec3 shown = mix(postToLinear(background), vec3(1), 1. - exp(-light));
  color = vec4(postDither(postToSrgb(inked(shown, light)), pixel), 1);
}
