// Where the ripples carry each point of the floor, how well they focus there, and how deep the water is.
void mainImage(out vec4 water, in vec2 pixel) {
  float time = clock();
  vec2 start = stage(fieldUv(pixel)), point = 4. * start;
  point += ripple * .3 * sin(point * mat2(.7, 1.7, -1.9, .5) + time * vec2(.5, .43));
  point += ripple * .15 * sin(point * mat2(-2.6, 3.1, 3.4, 2.3) - time * vec2(.71, .62));
  point += ripple * .05 * sin(point * mat2(2.9, -7.2, 6.7, 3.6) + time * vec2(.93, -1.07));
  vec2 broad = sin(flow(start, time, 1.) * mat2(3.1, 2.3, -1, 1.9) + vec2(.2 * time + 1., 0));
  water = vec4(point - 4. * start, .5 + .5 * broad);
}
