void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  color = pictureAt(uv, 1.);
  if (amount > 0.) color = filtered(at, uv, color);
  if (!iTransparent) color = vec4(mix(background, color.rgb, color.a), 1);
}
