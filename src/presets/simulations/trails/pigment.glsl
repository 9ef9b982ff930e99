#include <post>

// Mixes `glowing`, the finished picture in linear light, with a print of `light` on the background: ink of the light's
// own hue, as thick as the light is bright.
vec3 inked(vec3 glowing, vec3 light) {
  if (pigment <= 0.) return glowing;
  float peak = max(max(light.r, light.g), max(light.b, 1e-5)), thickness = 1.5 * (1. - exp(-1.5 * peak));
  return mix(glowing, postToLinear(background) * pow(.02 + .75 * max(light, 0.) / peak, vec3(thickness)), pigment);
}
