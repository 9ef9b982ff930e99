// Sixteen characters side by side, as the distance to their strokes, so that they are sharp at any size.
void mainImage(out vec4 color, in vec2 at) {
  vec2 place = at / iResolution.xy * vec2(16, 1), point = vec2(fract(place.x), place.y) * vec2(11, 16) - vec2(1.5, 2);
  float gap = 4.;
  for (int index = 0; index < SEGMENTS.length(); index++) {
    int segment = SEGMENTS[index];
    vec4 ends = vec4(ivec4(segment) >> ivec4(12, 8, 4, 0) & 15);
    vec2 along = ends.zw - ends.xy, offset = point - ends.xy;
    offset -= along * clamp(dot(offset, along) / dot(along, along), 0., 1.);
    if (segment >> 16 == int(place.x)) gap = min(gap, length(offset));
  }
  color = vec4(gap / 4.);
}
