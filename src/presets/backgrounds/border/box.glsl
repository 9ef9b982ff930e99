// The box that the light runs round, and a point beside it, in CSS pixels. Rotation turns the light, and not the box.
vec2 boxSize() { return max(iCanvasSize / iPixelRatio - 2. * inset, 1.); }
vec2 boxPoint(vec2 uv) { return framePixels(uv, iCanvasSize / iPixelRatio, scale, 0., offset); }

// How far a point is from the top, right, bottom and left sides.
vec4 sideGaps(vec2 point) { return abs(.5 * boxSize().yxyx - vec4(point.yx, -point.yx)); }
