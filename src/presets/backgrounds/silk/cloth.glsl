// Four sets of folds that run nearly the same way. Each swells and dies away along its length, so they gather and
// part as cloth does. Cloth does not stretch, so the plane is only sheared.
float drape(vec2 point, float time) {
  point *= mat2(.87, .5, -.5, .87);
  point.y += swirl * dot(vec2(.24, .07), sin(point * mat2(2.5, 1.3, 5.1, -2.4) + time * vec2(.11, -.15) + vec2(.4, 2)));
  point.y *= folds;
  vec4 across = vec4(9, 17, 27, 47) * point.y + vec4(1.2, -2.5, 2.8, -1.5) * point.x + time * vec4(.16, .21, -.12, .1);
  vec4 swell = .5 + .5 * sin(point * mat4x2(1.3, 2, -2.1, 4, 2.6, -5, 3, 7) + .13 * time + vec4(1, 3, 5, 0));
  vec4 ridge = sin(across + 1.1 * swell.yzwx);
  // Round crests and narrow valleys.
  return dot(sqrt(1.12 + ridge) * (swell * swell + vec4(.5, .3, .1, 0)), vec4(.13, .075, .036, .01)) / folds;
}

// The slope of the cloth, its height, and how much of the lamp reaches it.
void mainImage(out vec4 cloth, in vec2 pixel) {
  vec2 point = stage(fieldUv(pixel));
  float time = clock(), here = drape(point, time);
  vec2 slope = (vec2(drape(point + vec2(.003, 0), time), drape(point + vec2(0, .003), time)) - here) / .003;
  cloth = vec4(slope, here * folds, .8 + .2 * sin(2.2 * point.x + 1.1 * point.y + .09 * time));
}
