// The broad washes, which a smaller buffer holds well: sky and water in RGB, and how open the town's corners are in alpha.

const float HORIZON = tan(PITCH);

// `point` is the pixel's direction, as tangents of the angles from the middle of the view.
vec3 sky(vec2 point) {
  // Clouds are where the paper is left bare.
  float cloud = noiseFbm(lattice, point * vec2(7, 17) + vec2(.03 * iTime, 4), 4, .5), up = point.y - HORIZON;
  vec3 wash = mix(vec3(1), waterColor, .3 * (1. - smoothstep(.53, .6, cloud)) * smoothstep(.02, .16, up));
  wash *= mix(vec3(1), mix(roofColor, vec3(1, .85, .3), .55), .35 * exp(-22. * up) * smoothstep(-.01, .04, up));
  // Two ranges of far hills, which slide by as the camera turns.
  for (float range = 1.; range < 3. && up < .06; range++) {
    float summit = .1 * (noiseFbm(vec2(5. * (point.x - yaw()) + 9. * range, range), 4, .45) - .36);
    wash *= mix(vec3(1), waterColor * vec3(1, .85, 1.15), .26 * smoothstep(-.001, .001, summit - up));
  }
  return wash;
}

vec3 water(vec2 at, vec2 size, vec2 point, bool open) {
  float below = HORIZON - point.y;
  float ripple = noiseValue(lattice, vec2(5. * point.x / (below + .08), 260. * point.y + .5 * iTime));
  float stroke = noiseValue(lattice, point * vec2(9, 110));
  float coats = .2 + .18 * smoothstep(.35, .5, .6 * stroke + .4 * ripple);
  vec3 wash = mix(vec3(1), waterColor, coats * (.7 + .9 * exp(-9. * below)));
  // Only the water around the island has anything to mirror.
  if (!open || below < .12 || abs(point.x) > .5) return wash;
  vec3 mirrored = gbufferReflection(surfaces, at + vec2(.014 * (ripple - .5) * size.y, 0), focal(), 7., 10);
  return wash * mix(vec3(1), .92 * washAt(mirrored.xy * size), .65 * mirrored.z * smoothstep(.2, .3, ripple));
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 size = vec2(textureSize(surfaces, 0)), at = pixel * size / iResolution.xy;
  vec2 point = (2. * at - size) / (min(size.x, size.y) * focal());
  float made = floor(gbufferLight(surfaces, at));
  // They go on behind the town, so that it has no fringe.
  color.rgb = point.y > HORIZON ? sky(point) : water(at, size, point, made == WATER);
  color.a = made > WATER ? gbufferOcclusion(surfaces, at, focal(), .45, 6) : 1.;
}
