// Half floats would make the lines wobble, and not every phone can filter full ones, so the land is enlarged here.
vec4 readLand(vec2 uv) {
  ivec2 last = textureSize(land, 0) - 1, low = ivec2(uv * vec2(last)), high = min(low + 1, last);
  vec2 part = uv * vec2(last) - vec2(low);
  return mix(
    mix(texelFetch(land, low, 0), texelFetch(land, ivec2(high.x, low.y), 0), part.x),
    mix(texelFetch(land, ivec2(low.x, high.y), 0), texelFetch(land, high, 0), part.x),
    part.y);
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec4 here = readLand(pixel / iResolution.xy);
  float level = here.x * lines, nearest = round(level), stride = max(here.y * lines, 1e-6);

  // As on a map, every fifth line is heavier. Lines keep their width in CSS pixels on any slope.
  float heavy = float(int(nearest + 100.) % 5 == 0);
  float width = thickness * iPixelRatio * (1. + .7 * heavy);
  float line = patternStripes(level, min(width * stride, 1.), 1.2 * stride) * (.55 + .45 * heavy);

  // The land between two lines is a terrace of one colour, in the shadow of the one above.
  float above = patternFill(nearest - level, stride), terrace = nearest - .5 + above;
  color = colorRampRead(ramp, terrace / lines * 1.2 - .1);
  float under = max(1. - (nearest - level + above) / min(stride * 14. * iPixelRatio, 1.), 0.);
  float shade = relief * fill * (.35 * under * under * (1. - .6 * here.z) - .1 * here.z);
  vec4 ground = vec4(color.rgb * (1. - shade * (1.3 - color.rgb)), fill);
  color = colorOver(vec4(mix(color.rgb, vec3(1), .45 * fill), line), ground) * vec4(1, 1, 1, color.a);
  color = finish(color, background, 0., pixel);
}
