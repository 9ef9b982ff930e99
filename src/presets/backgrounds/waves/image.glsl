// Within 2% of a cosine that peaks at each whole number, in a few multiplications.
vec4 undulate(vec4 turns) {
  vec4 near = abs(fract(turns) - .5);
  return near * near * (24. - 32. * near) - 1.;
}

// Waves stand one before another, numbered from 0 at the back. None strays more than a row from its place, so a pixel
// need only try the four nearest, however many there are.
void mainImage(out vec4 color, in vec2 pixel) {
  float time = clock(), count = max(round(layers), 1.), share = 1. / count;
  vec2 point = stage(pixel / iResolution.xy);
  float along = point.x / max(wavelength, .01), up = .5 + .5 * point.y / frameExtent(iCanvasSize, rotation).y;
  vec2 broad = undulate(vec4(along * vec2(.38, .35) + time * vec2(.021, -.027) + vec2(.32, -.09), 0, 0)).xy;
  float down = count * (1. - up / max(level, .01) + .25 * swell * broad.x);

  vec4 wave = floor(down) + vec4(-1, 0, 1, 2), phase = wave * share;
  vec4 crest = .7 * undulate(.68 * along + .037 * time - .09 + 1.43 * phase)
    + .3 * undulate(1.26 * along - .049 * time - .25 - 2.07 * phase);
  vec4 below = down - wave - min(height, 1.) * crest;
  vec4 exists = step(-.5, wave) * step(wave, vec4(count - .5));
  vec4 cover = exists * clamp(below * (.85 / fwidth(down)) + .5, 0., 1.);

  // Each wave takes its stretch of the ramp, and shades the one behind it.
  vec4 tone = phase + (.5 + gradient * (below - .5 + broad.y)) * share;
  vec4 shade = exists * clamp(1. + below, 0., 1.);
  shade *= shade;
  // The place on the ramp, the shade and the cover. Below the last wave's row, that wave goes on.
  vec3 seen = wave.x > .5 ? vec3(1, 0, 1) : vec3(0);
  for (int index = 0; index < 4; index++) {
    seen.y = max(seen.y, shade[index] * shade[index]);
    seen = mix(seen, vec3(tone[index], 0, 1), cover[index]);
  }
  // The ramp is so long that one texel will do, with no filtering.
  color = texelFetch(ramp, ivec2(clamp(seen.x / max(seen.z, 1e-4), 0., 1.) * 2047. + .5, 0), 0);
  color.rgb *= 1. - shadow * seen.y * seen.z * (.75 - .55 * color.rgb);
  color.a *= seen.z;
  color = finish(color, background, 0., pixel);
}
