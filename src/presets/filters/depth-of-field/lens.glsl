// What both passes of the lens need.
#include <blur>

// At full aperture, the blur between the nearest and the furthest thing, as a fraction of the canvas.
const float MAX_BLUR = .12;

// A depth map holds nearness, 1 / depth. It is cropped as the picture is.
float nearnessAt(vec2 uv) {
  vec2 fit = iCanvasSize / vec2(max(textureSize(depth, 0), 1));
  return max(textureLod(depth, .5 + (uv - .5) * fit / max(fit.x, fit.y), 0.).r, .01);
}

// The radius of the circle of confusion, in texels of `light`.
float confusionAt(vec2 uv) {
  vec3 hand = texelFetch(pointer, ivec2(0), 0).xyz;
  float focused = mix(max(focus + wander * sin(.45 * iTime), .01), nearnessAt(hand.xy), hand.z);
  vec2 size = vec2(textureSize(light, 0));
  // The nearer the focus, the more the far distance blurs.
  return blurConfusion(1. / nearnessAt(uv), 1. / focused, aperture * MAX_BLUR * sqrt(size.x * size.y) * focused);
}

