// What is the same in every frame: how the line wavers (xy), where the pigment pools, and how hard the pen presses.

void mainImage(out vec4 color, in vec2 at) {
  vec2 point = at / min(iResolution.x, iResolution.y);
  color.xy = noiseWarp(lattice, 30. * point, 1., 2) - 30. * point;
  color.zw = vec2(noiseFbm(lattice, 7. * point, 4, .6), .6 + .7 * noiseValue(lattice, 22. * point + 9.));
}
