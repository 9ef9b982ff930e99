// Each texel is a ball: its centre, its radius and its place on the ramp.
void mainImage(out vec4 ball, in vec2 pixel) {
  float index = floor(pixel.x), time = clock();
  // Homes on a sunflower's spiral fill the canvas evenly, whatever their number.
  float angle = 2.39996 * index + .9, ring = sqrt((index + 1.) / count);
  vec2 home = mix(ring, 1., clearing) * vec2(cos(angle), sin(angle));
  vec3 chance = fract(index * vec3(.618, .7549, .5698) + .3);
  vec2 centre = home + .34 * sin(time * (.11 + .12 * chance.yz) + TAU * chance.zx) * (1. - .5 * clearing);
  float radius = size * (.1 + .17 * chance.x) * (1. + .1 * sin(.3 * time + index));
  centre *= frameExtent(iCanvasSize, rotation) * (.8 + .25 * clearing);
  ball = vec4(centre, radius, .52 + .24 * home.x + .3 * (chance.y - .5));
}
