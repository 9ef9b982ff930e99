// Where the light comes from, in stage units. At a distance of 1 it is just beyond the edge, however it is turned.
vec2 source() {
  vec2 toEdges = frameExtent(iCanvasSize, 0.) / max(abs(vec2(sin(rotation), cos(rotation))), 1e-3);
  return vec2(0, distant * (min(toEdges.x, toEdges.y) + .12));
}
