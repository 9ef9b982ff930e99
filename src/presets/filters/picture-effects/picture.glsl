#include <color>
#include <frame>

// The picture as it covers the canvas, averaged over `width` pixels. It lies on the background if the canvas is opaque.
vec4 pictureAt(vec2 uv, float width) {
  vec2 size = vec2(max(textureSize(picture, 0), 1)), zoom = iCanvasSize / size;
  vec4 texel = textureLod(picture, frameCover(uv, iCanvasSize, size), log2(width / max(zoom.x, zoom.y)));
  return iTransparent ? texel : vec4(mix(background, texel.rgb, texel.a), 1);
}

vec4 premultiplied(vec4 color) { return vec4(color.rgb * color.a, color.a); }
vec4 straight(vec4 color) { return vec4(color.rgb / max(color.a, 1e-4), color.a); }

// A smoother average, of four overlapping patches, in which clear parts count for nothing.
vec4 pictureAround(vec2 uv, float width) {
  vec4 sum = vec4(0);
  vec2 spoke = vec2(.3, .15) * width;
  for (int tap = 0; tap < 4; tap++) {
    sum += premultiplied(pictureAt(uv + spoke / iCanvasSize, max(.6 * width, 1.)));
    spoke = vec2(-spoke.y, spoke.x);
  }
  return straight(.25 * sum);
}

// That average with its difference from the surroundings raised, so that eyes and lips survive a coarse pattern.
vec3 pictureSharpened(vec2 uv, float width, float strength) {
  vec3 near = pictureAround(uv, width).rgb;
  return clamp(near + strength * (near - pictureAround(uv, 5. * width).rgb), 0., 1.);
}
