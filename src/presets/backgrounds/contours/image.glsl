// A texel of the land, carried half of the way along its slope. Blends of these follow a curved hill exactly, where
// blends of the plain heights would give the lines corners.
vec4 corner(ivec2 texel, vec2 place) {
  vec4 there = texelFetch(land, texel, 0);
  return vec4(there.x + .5 * dot(there.yz, place - vec2(texel)), there.yzw);
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 texels = vec2(textureSize(land, 0) - 1) / iResolution.xy, place = pixel * texels, part = fract(place);
  ivec2 low = ivec2(place);
  vec4 here = mix(
    mix(corner(low, place), corner(low + ivec2(1, 0), place), part.x),
    mix(corner(low + ivec2(0, 1), place), corner(low + 1, place), part.x),
    part.y);
  float level = here.x * lines, nearest = round(level), stride = max(length(here.yz * texels) * lines, 1e-6);

  // As on a map, every fifth line is heavier. Lines keep their width in CSS pixels on any slope, but do not fade
  // away on a canvas that is drawn small.
  float heavy = float(int(nearest + 100.) % 5 == 0);
  float width = thickness * max(iPixelRatio, .5) * (1. + .7 * heavy);
  float line = patternStripes(level, min(width * stride, 1.), 1.2 * stride) * (.55 + .45 * heavy);

  // The land between two lines is a terrace of one colour, in the shadow of the one above.
  float above = patternFill(nearest - level, stride), terrace = nearest - .5 + above;
  color = colorRampRead(ramp, terrace / lines * 1.2 - .1);
  float under = max(1. - (nearest - level + above) / min(stride * 14. * iPixelRatio, 1.), 0.);
  float shade = relief * fill * (.35 * under * under * (1. - .6 * here.w) - .1 * here.w);
  vec4 ground = vec4(color.rgb * (1. - shade * (1.3 - color.rgb)), fill);
  color = colorOver(vec4(mix(color.rgb, vec3(1), .45 * fill), line), ground) * vec4(1, 1, 1, color.a);
  color = finish(color, background, 0., pixel);
}
