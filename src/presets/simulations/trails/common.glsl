#include <post>

// Fresh light is white hot, and takes its colour as it fades.
vec3 tint(vec4 light) {
  vec3 a = postToLinear(colorA), b = postToLinear(colorB), c = postToLinear(colorC);
  vec3 pen = mix(c, a, smoothstep(0., .6, light.a));
  return light.r * a + light.g * b + light.b * c + light.a * pen + .5 * dot(light * light, light * light);
}
