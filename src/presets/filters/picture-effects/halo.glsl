// Light scattered over about `radius` CSS pixels: mip levels of the bright parts, added up for a long, soft tail.
#include <post>

vec4 scattered(vec2 uv) {
  float texels = float(textureSize(bright, 0).x) / iCanvasSize.x, widest = log2(max(radius * iPixelRatio * texels, 1.));
  vec4 sum = vec4(0);
  float weights = 0.;
  for (int level = max(int(widest) - 3, 0); level <= int(widest) + 1; level++) {
    float weight = clamp(widest + 1. - float(level), 0., 1.) * clamp(float(level) + 4. - widest, 0., 1.);
    sum += weight * postBicubic(bright, uv, level);
    weights += weight;
  }
  return sum / weights;
}
