// The square of a ball's height is r² - d². A soft maximum of that joins the balls as drops join, and is smooth
// enough to enlarge with a sharp outline. The texel holds it, the way from the centre, and the place on the ramp.
void mainImage(out vec4 field, in vec2 pixel) {
  vec2 point = flow(stage(fieldUv(pixel)), 1.5 * clock(), .22);
  float blend = .004 + .03 * merge, peak = -1e9, weights = 0.;
  vec2 total = vec2(0), tone = vec2(0, 1e-9);
  for (int index = 0; index < min(int(count), 12); index++) {
    vec4 ball = texelFetch(balls, ivec2(index, 0), 0);
    vec2 way = point - ball.xy;
    // Weights are kept relative to the greatest so far, so that none overflows or vanishes.
    float height = ball.z * ball.z - dot(way, way), lesser = exp(-abs(height - peak) / blend);
    vec2 shares = height > peak ? vec2(lesser, 1) : vec2(1, lesser);
    total = shares.x * total + shares.y * way;
    weights = shares.x * weights + shares.y;
    peak = max(peak, height);
    float nearness = 1. / (dot(way, way) + .02);
    tone += nearness * nearness * vec2(ball.w, 1);
  }
  field = vec4(peak + blend * log(weights), total / weights, tone.x / tone.y);
}
