// A tube runs just inside the outline, so a stroke too thin for two becomes one tube. Red: its hot core. Green: the
// face between the tubes. Blue: the glow that clings to them. Alpha: the tube.
void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  float pixel = iCanvasSize.y / iResolution.y / iPixelRatio, cover = textureLod(mark, uv, 0.).a;
  float depth = -textureLod(field, uv, 0.).r * iCanvasSize.y / iPixelRatio, aside = abs(depth - .5 * thickness);
  float tube = cover * clamp(.5 + (thickness - depth) / pixel, 0., 1.);
  float core = 1. - smoothstep(.12 * thickness - .5 * pixel, .36 * thickness + .5 * pixel, aside);
  color = vec4(core * tube * tube, cover - tube, exp(-max(aside - .5 * thickness, 0.) / (.8 + .4 * thickness)), tube);
}
