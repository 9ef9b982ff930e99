// Where a pattern or a picture lies on the canvas. `uv` runs from 0 to 1, and `size` is the canvas's: pass iCanvasSize,
// so that a small buffer agrees with the Image pass. As in CSS, `rotation` is clockwise and `offset` goes right and
// down, in widths and heights of the canvas.

// The place in a pattern that shows at `uv`, in the units of `size`, with y up and 0 at the pattern's centre.
// For a pattern measured in CSS pixels, pass iCanvasSize / iPixelRatio.
vec2 framePixels(vec2 uv, vec2 size, float scale, float rotation, vec2 offset) {
  vec2 point = (uv - .5 - vec2(offset.x, -offset.y)) * size / max(scale, 1e-3);
  return cos(rotation) * point + sin(rotation) * vec2(-point.y, point.x);
}

// The same in stage units, in which the canvas's area is 1: a banner and a portrait then show as much of the pattern.
vec2 framePoint(vec2 uv, vec2 size, float scale, float rotation, vec2 offset) {
  return framePixels(uv, size * inversesqrt(size.x * size.y), scale, rotation, offset);
}

// Half the width and height, in stage units, of the box that holds the canvas when the pattern is turned.
vec2 frameExtent(vec2 size, float rotation) {
  return .5 * (abs(cos(rotation)) * size + abs(sin(rotation)) * size.yx) * inversesqrt(size.x * size.y);
}

// The uv of a picture under CSS's object-fit: cover or contain. Beside a contained picture it is outside 0 to 1.
vec2 frameCover(vec2 uv, vec2 size, vec2 pictureSize) {
  vec2 ratio = size / pictureSize;
  return .5 + (uv - .5) * ratio / max(ratio.x, ratio.y);
}
vec2 frameContain(vec2 uv, vec2 size, vec2 pictureSize) {
  vec2 ratio = size / pictureSize;
  return .5 + (uv - .5) * ratio / min(ratio.x, ratio.y);
}

// The signed distance to a box about the origin whose corners have CSS's four radii, clockwise from the top left.
// Radii too large for the box shrink together, as CSS's do.
float frameBox(vec2 point, vec2 size, vec4 radii) {
  vec4 room = size.xyxy / max(radii + radii.yzwx, 1e-6);
  radii *= min(min(min(room.x, room.y), min(room.z, room.w)), 1.);
  // A radius may be more than half of a side, so every corner is tried, and not only the nearest.
  vec4 across = vec4(-1, 1, 1, -1) * point.x - .5 * size.x, up = vec4(1, 1, -1, -1) * point.y - .5 * size.y;
  vec4 sides = max(across, up);
  across += radii;
  up += radii;
  vec4 gaps = mix(sides, sqrt(across * across + up * up) - radii, greaterThan(min(across, up), vec4(0)));
  return max(max(gaps.x, gaps.y), max(gaps.z, gaps.w));
}
