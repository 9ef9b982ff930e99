// Brightness and contrast as curves that leave black and white where they are, so that neither clips (Schlick 1994).
vec3 toned(vec3 value) {
  value /= value + exp2(-2. * brightness) * (1. - value);
  vec3 side = 2. * value - 1.;
  return .5 + .5 * side / mix(vec3(exp2(-2. * contrast)), vec3(1), abs(side));
}
float toned(float value) { return toned(vec3(value)).x; }
