// The view rushes into the old picture and settles back on the new one, streaked while it moves fast.

const float DEPTH = .42;
const float STREAK = .16;
const int SAMPLES = 16;

vec4 transition(vec2 uv) {
  float t = clamp(progress, 0., 1.);
  float speed = 4. * t * (1. - t);
  float share = smoothstep(.3, .7, t);
  // Neighbouring pixels sample between each other's steps (the R2 sequence), which hides the steps.
  float offset = fract(dot(floor(gl_FragCoord.xy), vec2(.7548777, .5698403)));
  vec4 sum = vec4(0);
  for (int i = 0; i < SAMPLES; i++) {
    // Both pictures are only ever enlarged, so their borders stay out of view.
    vec2 at = mix(uv, vec2(.5), STREAK * speed * speed * (float(i) + offset) / float(SAMPLES));
    if (share < 1.) sum += (1. - share) * getFromColor(mix(at, vec2(.5), DEPTH * t * t * 1.6));
    if (share > 0.) sum += share * getToColor(mix(at, vec2(.5), DEPTH * (1. - t) * (1. - t)));
  }
  return sum / float(SAMPLES);
}
