// A lamp is far brighter than the white that a photograph clips it to, which is why it blurs into a bright disc.
// This undoes a Reinhard tone map to guess that light back. The last pass applies it again.

void mainImage(out vec4 color, in vec2 at) {
  vec3 seen = min(texture(sharp, at / iResolution.xy).rgb, 1.);
  color = vec4(seen / (1. - (1. - exp2(-6. * sparkle)) * max(seen.r, max(seen.g, seen.b))), 1);
}
