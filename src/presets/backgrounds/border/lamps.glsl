// The colour and strength of the light near each point. Every side gives what passes its nearest point, and the
// sides are blended by nearness, which leaves no seam at the corners.
void mainImage(out vec4 light, in vec2 pixel) {
  vec2 point = boxPoint(fieldUv(pixel)), size = boxSize(), inside = clamp(point, -.5 * size, .5 * size);
  float time = clock(), lap = 2. * (size.x + size.y), count = round(lights);
  vec4 gaps = sideGaps(point), weights = 1. / (gaps * gaps + 100.);
  weights *= sqrt(weights);
  weights /= dot(weights, vec4(1));

  // The way clockwise from the middle of the top, in laps.
  vec4 laps = vec4(inside.x, -inside.y, -inside.x, inside.y) / lap + vec4(0, .25, .5, .75) - rotation / TAU;
  vec4 behind = fract(count * (.07 * time + .16 - laps));
  // A head and a fading tail, both of which blur away from the side.
  vec4 head = min((20. + 2.5 * gaps) * count / lap + .12 * trail, .5), tail = max(1. - behind / (trail + head), 0.);
  vec4 strength = smoothstep(vec4(0), head, behind) * tail * smoothstep(vec4(0), head, 1. - behind);
  strength = weights * mix(1.8 * strength, vec4(1), outline);

  vec4 tone = .5 + .5 * sin(TAU * (laps - .03 * time) + .6 * sin(TAU * (count + 1.) * laps - .4 * time));
  light = vec4(0);
  for (int side = 0; side < 4; side++) light += (strength[side] + 1e-6) * colorRampRead(ramp, tone[side]);
  light.rgb /= dot(strength + 1e-6, vec4(1));
}
