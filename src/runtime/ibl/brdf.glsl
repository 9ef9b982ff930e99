// The split-sum table: a surface with GGX microfacets, height-correlated Smith masking and Schlick's Fresnel term
// reflects f0 * red + green of uniform light. x is N·V and y is roughness.
uniform vec2 size;
out vec4 color;

// Of the half vector around the normal, and away from it.
const ivec2 STEPS = ivec2(8, 16);
const float PI = 3.14159265;

void main() {
  // The last texels also answer for everything up to 1, so they are worked out for the middle of that stretch.
  vec2 at = (gl_FragCoord.xy + .25 * step(size - 1., gl_FragCoord.xy)) / size;
  float NdotV = at.x, sine = sqrt(1. - NdotV * NdotV), alpha = at.y * at.y, alpha2 = alpha * alpha;
  float viewTerm = sqrt(mix(NdotV * NdotV, 1., alpha2));
  vec2 stride = 1. / vec2(STEPS), sum = vec2(0);
  for (int i = 0; i < STEPS.x; i++) {
    // Steps crowd across the view, where at a grazing angle the facets turn from seen to hidden.
    float even = 2. * PI * (float(i) + .5) * stride.x, arc = 1. + .8 * cos(even);
    float towards = sine * cos(.5 * (even + .8 * sin(even)));
    // With tan(tilt) = alpha * tan(angle), GGX has the density sin(2 * angle) at any roughness. The sum stops exactly
    // where the reflection meets the horizon, so that no step straddles it.
    float tilt = .25 * PI + .5 * atan(towards, NdotV), last = atan(sin(tilt), alpha * cos(tilt));
    for (int j = 0; j < STEPS.y; j++) {
      // Steps crowd at both ends, where the integrand turns fastest.
      float t = (float(j) + .5) * stride.y, angle = last * t * t * t * (t * (6. * t - 15.) + 10.);
      float width = arc * last * 30. * t * t * (1. - t) * (1. - t);
      vec2 turn = vec2(sin(angle), cos(angle)), halfway = normalize(turn * vec2(alpha, 1));
      float VdotH = dot(halfway, vec2(towards, NdotV)), NdotL = max(2. * VdotH * halfway.y - NdotV, 0.);
      float masking = 2. * NdotL / (NdotL * viewTerm + NdotV * sqrt(mix(NdotL * NdotL, 1., alpha2)));
      float m = 1. - VdotH, fresnel = m * m * m * m * m;
      sum += vec2(1. - fresnel, fresnel) * masking * VdotH / halfway.y * 2. * turn.x * turn.y * width;
    }
  }
  color = vec4(sum * stride.x * stride.y, 0, 1);
}
