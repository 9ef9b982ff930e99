// Puts a layer over the picture so far, by the formulas of CSS Compositing and Blending. Colours are sRGB with
// straight alpha. The lines before these define the blend mode's name, FIRST for a layer with nothing under it, and
// REPLACES for one that has filtered the picture.

vec3 blend(vec3 b, vec3 s) {
#if defined(MULTIPLY)
  return b * s;
#elif defined(SCREEN)
  return b + s - b * s;
#elif defined(OVERLAY)
  return mix(2. * b * s, 1. - 2. * (1. - b) * (1. - s), step(.5, b));
#elif defined(SOFT_LIGHT)
  vec3 lightest = mix(((16. * b - 12.) * b + 4.) * b, sqrt(b), step(.25, b));
  return b + (2. * s - 1.) * mix(b * (1. - b), lightest - b, step(.5, s));
#elif defined(DARKEN)
  return min(b, s);
#elif defined(LIGHTEN)
  return max(b, s);
#elif defined(DIFFERENCE)
  return abs(b - s);
#else
  return s;
#endif
}

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  float opacity = clamp(layerOpacity, 0., 1.);
  vec4 s = texture(source, uv);
#ifdef FIRST
  vec4 b = vec4(0);
#else
  vec4 b = clamp(texture(backdrop, uv), 0., 1.);
#endif
#ifdef REPLACES
  if (opacity == 1.) {
    color = s;
    return;
  }
#endif
  s.a *= opacity;
#ifdef PLUS_LIGHTER
  color = min(vec4(s.rgb * s.a + b.rgb * b.a, s.a + b.a), 1.);
#else
  color = s.a * vec4(mix(s.rgb, blend(b.rgb, s.rgb), b.a), 1) + (1. - s.a) * b.a * vec4(b.rgb, 1);
#endif
  // An opaque element shows what the layers leave uncovered as black.
  if (!shaderCanvas_opaque && color.a > 0.) color.rgb /= color.a;
}
