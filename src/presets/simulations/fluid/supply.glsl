// Where ink comes from. It varies slowly across the canvas, so it is worked out here and not for each texel of dye.
// x and y: how fast warm and cool ink thicken. z and w: how much of each trickles in.
const float HALO_RADIUS = .24;

void mainImage(out vec4 supply, in vec2 pixel) {
  vec2 p = pointerStage(pixel, iResolution.xy);
  supply = vec4(0);
  for (int index = 0; index < JETS; index++) {
    Jet source = jet(index);
    vec2 kind = energy * vec2(1 - index % 2, index % 2), offset = p - source.position;
    supply += vec4((kind - .4 * kind.yx) * bell(offset, HALO_RADIUS), kind * source.power * bell(offset, JET_RADIUS));
  }
}
