// The share of a disturbance that outlasts this frame. It falls to 0 as the time for healing runs out.
float lasting(float pace) {
  float left = 1. - texelFetch(calm, ivec2(0), 0).x;
  return left > 0. ? exp(-pace * abs(iTimeDelta) / clamp(heal, .1, 6.) / left) : 0.;
}
