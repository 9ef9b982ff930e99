// One texel that follows the pointer smoothly. xy: where it is, from 0 to 1. z: 1 while it is in use, fading to 0.

// Rates, per second.
const float FOLLOW = 14., ARRIVE = 9., LEAVE = 1.2;

void mainImage(out vec4 state, in vec2 at) {
  state = texelFetch(pointer, ivec2(0), 0);
  vec2 target = iMouse.xy / iCanvasSize;
  float seconds = abs(iTimeDelta);
  // With pointer="hover" it moves without being pressed.
  bool inUse = iMouse.z > 0. || distance(state.xy, target) > .002;
  // After a rest it starts where the pointer is, instead of flying in from where that last was.
  state.xy = mix(target, state.xy, smoothstep(0., .1, state.z) * exp(-FOLLOW * seconds));
  // In 16 bits the last of the way would round to nothing, and the pointer would seem in use for ever.
  state.xy += clamp(target - state.xy, -5e-4, 5e-4) * sign(seconds);
  state.z = mix(float(inUse), state.z, exp(-(inUse ? ARRIVE : LEAVE) * seconds));
}
