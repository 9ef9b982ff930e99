// Hills from about 0 to 1: waves that cross at odd angles, on a bent plane.
float elevation(vec2 point, float time) {
  point = flow(point, .25 * time + 30., .75);
  vec4 phases = time * vec4(.03, -.04, .05, .02) + vec4(1, 2, 5, 0);
  vec4 broad = sin(point * mat4x2(3.1, 1.2, -1.9, 4.1, 5.3, -3.9, 2.7, 7.4) + phases);
  vec4 fine = sin(point * mat4x2(11, 5, -7, 14, 19, -11, 9, 27) + 1.5 * broad.wzyx);
  return .5 + dot(broad, vec4(.2, .16, .09, .06)) + roughness * dot(fine, vec4(.045, .035, .016, .008));
}

// The height, how much it rises over a texel to the right and upwards, and how much the slope faces the light.
void mainImage(out vec4 land, in vec2 pixel) {
  vec2 point = stage(fieldUv(pixel));
  vec2 right = stage(fieldUv(pixel + vec2(1, 0))), above = stage(fieldUv(pixel + vec2(0, 1)));
  float time = clock(), here = elevation(point, time);
  vec2 slope = (vec2(elevation(point + vec2(.001, 0), time), elevation(point + vec2(0, .001), time)) - here) / .001;
  land = vec4(here, slope * mat2(right - point, above - point), dot(slope, vec2(.3, -.4)));
}
