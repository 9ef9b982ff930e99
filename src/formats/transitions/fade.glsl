// An even cross-fade.
vec4 transition(vec2 uv) {
  return mix(getFromColor(uv), getToColor(uv), clamp(progress, 0., 1.));
}
