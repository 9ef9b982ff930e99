#include <color>
#include <frame>
#include <pattern>

const float TAU = 6.2831853;

// A seed starts the motion at another moment, so it can be animated like any other number.
float clock() { return iTime * speed + 61.7 * seed; }

vec2 stage(vec2 uv) { return framePoint(uv, iCanvasSize, scale, rotation, offset); }

// What is smooth is drawn into a small buffer, a field, and enlarged. Its outer texels lie on the canvas's edges.
vec2 fieldUv(vec2 pixel) { return (pixel - .5) / max(iResolution.xy - 1., 1.); }
vec4 readField(sampler2D field, vec2 uv) {
  vec2 size = vec2(textureSize(field, 0));
  return textureLod(field, (uv * (size - 1.) + .5) / size, 0.);
}

// Bends the plane by three slow waves, each finer than the last and askew to it.
vec2 flow(vec2 point, float time, float amount) {
  point += .3 * amount * sin(point * mat2(.8, 2.1, -2.3, .6) + time * vec2(.19, .23) + vec2(1, 4));
  point += .14 * amount * sin(point * mat2(-2.2, 3.1, 3.3, 2.4) - time * vec2(.29, .17) + vec2(3, 0));
  return point + .05 * amount * sin(point * mat2(1.9, -6.2, 5.7, 2.6) + time * vec2(.31, -.37));
}

// Adds the grain, then the ground unless something else lies behind.
vec4 finish(vec4 ink, vec3 ground, float graininess, vec2 pixel) {
  if (graininess > 0.) ink.rgb += .12 * graininess * patternGrain(pixel / max(round(iPixelRatio), 1.), 0);
  ink = clamp(ink, 0., 1.);
  return colorDither(iTransparent ? ink : vec4(mix(ground, ink.rgb, ink.a), 1), pixel);
}
