// Two nets of light slide over each other. The colours run from the deep water to the brightest light.
void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, point = 4. * stage(uv);
  vec4 here = readField(water, uv);
  float time = clock();
  vec2 dark = vec2(
    textureLod(net, (point + here.xy) / 6. + fract(time * vec2(.007, .004)), 0.).x,
    textureLod(net, mat2(.2, .15, -.15, .2) * (point + here.yx) + fract(time * vec2(-.005, .009)), 0.).x);
  vec2 focus = sharpness * vec2(.3 + here.z, .9 - .5 * here.z);
  vec2 lines = (.3 + .6 * focus) * exp(-dark * (.8 + 4.5 * focus * focus)) + .3 / (1.6 + dark);
  // Where the light folds over on itself it has a fine, bright edge, which is kept about a pixel wide.
  lines = .7 * lines + .075 * focus * inversesqrt(abs(dark - .012) + .003 + .35 * fwidth(dark)) * (1. + focus);
  float light = intensity * (.35 + here.w) * (.9 * lines.x + .35 * lines.y + .6 * lines.x * lines.y);
  light /= 1. + .8 * light;
  color = colorRampRead(ramp, .35 * here.w + .7 * light);
  color.a *= mix(min(light, 1.), 1., tint);
  color = finish(color, background, 0., pixel);
}
