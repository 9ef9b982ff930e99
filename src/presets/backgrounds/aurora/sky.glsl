// Adds up the curtains. Light starts in the first colour at a hem, and runs through the others as it rises.
void mainImage(out vec4 color, in vec2 pixel) {
  vec2 point = stage(fieldUv(pixel));
  // Rays lean together towards the top, as they do overhead.
  float along = point.x / (1. - .28 * point.y * inversesqrt(.5 + point.y * point.y)), light = 0., tone = 0.;
  point.y /= 2. * frameExtent(iCanvasSize, rotation).y;
  for (float row = 0.; row < 6.; row++) {
    vec4 curtain = readField(curtains, vec2(.5 + .5 * along / span(), row / 5.));
    float above = point.y - curtain.x, risen = max(above, 0.) / curtain.z;
    float body = smoothstep(-curtain.w, curtain.w, above) * (.7 * exp(-3.5 * risen) + .42 * exp(-1.1 * risen));
    float here = curtain.y * (body + .045 / (1. + 40. * above * above));
    light += here;
    tone += here * risen / (1. + .4 * risen);
  }
  color = colorRampRead(ramp, .85 * tone / max(light, 1e-5));
  light *= 2.4 * intensity;
  color.rgb = mix(color.rgb, vec3(1), .4 * smoothstep(1.5, 5., light));
  color.a *= 1. - exp(-light);
}
