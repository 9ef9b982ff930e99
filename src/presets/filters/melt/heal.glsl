// A vector after one frame of healing. A steady pull beside the proportional one brings it all the way to 0.
vec2 healed(vec2 vector, float pace) {
  float passed = pace * abs(iTimeDelta) / clamp(heal, .1, 5.), far = length(vector);
  return vector * max(far * exp(-4. * passed) - .08 * passed, 0.) / max(far, 1e-9);
}
