#include <fluid>

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  vec3 moved = amount * textureLod(shift, uv, 0.).xyz;
  vec2 shape = fluidShape(shift), offset = moved.xy / shape, from = at + offset * iResolution.xy;
  // Paint that is squeezed into fine threads is read from a coarser level.
  float lod = log2(max(length(dFdx(from)), length(dFdy(from)))) - .3;
  if (moved.z <= 0.) return plain;
  vec4 color = straight(textureLod(source, uv + offset, lod));
  vec4 red = textureLod(source, uv + offset * (1. + .08 * dispersion), lod);
  vec4 blue = textureLod(source, uv + offset * (1. - .08 * dispersion), lod);
  color.rb = color.rb * (1. - vec2(red.a, blue.a)) + vec2(red.r, blue.b);

  // What has moved stands proud like wet paint, and its slopes catch the light.
  vec2 reach = vec2(-.004, .005) / shape;
  float slope = amount * (textureLod(shift, uv - reach, 0.).z - textureLod(shift, uv + reach, 0.).z) / .008;
  slope /= 1. + abs(slope);
  color.rgb *= 1. + .4 * gloss * slope;
  color.rgb = mix(color.rgb, sheen, gloss * .7 * smoothstep(.35, .8, slope));
  return color;
}
