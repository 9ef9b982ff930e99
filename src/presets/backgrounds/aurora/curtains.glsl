// A curtain is the same all the way up, so one row describes it: the height of its hem, its brightness, how far its
// rays rise, and how soft its hem is. Rows come in pairs that twist round each other.
void mainImage(out vec4 curtain, in vec2 pixel) {
  float time = clock(), row = floor(pixel.y), pair = floor(row / 2.);
  float along = (2. * fieldUv(pixel).x - 1.) * span();

  float place = along * (1. + .3 * pair) + 7.3 * pair;
  place += .13 * sin(4.1 * place + .23 * time + 1.1 * row);
  vec3 phases = vec3(2.3, 5.3, 11) * place + time * vec3(.11, -.19, .27) + row * vec3(.25, .9, 2.1) + vec3(3.6, 0, 0);
  vec3 sizes = sway * vec3(.24, .1, .025) / (1. + .5 * pair);
  float hem = -.12 - .11 * pair + dot(sizes, sin(phases));
  float slope = dot(sizes * vec3(2.3, 5.3, 11), cos(phases));

  float ray = .6 * noiseValue(vec2(19. * place + .3 * time, .25 * time + 9. * row))
    + .4 * noiseValue(vec2(53. * place - .5 * time, .4 * time + 5. * row));
  float swell = smoothstep(-.8, 1., sin(2.7 * place - .21 * time + 2.2 * row + 1.));
  // Seen edge on, a curtain is brighter.
  float brightness = swell * (.75 + .45 * slope * slope) * (1. + streaks * (1.3 * ray - .7)) / (1. + .6 * pair);
  float rise = height * (.22 + .2 * swell) * (1. + streaks * (ray - .5)) / (1. + .45 * pair);
  curtain = vec4(hem, brightness, rise, (.018 + .07 * (1. - swell) + .02 * abs(slope)) * (.6 + 3. * softness));
}
