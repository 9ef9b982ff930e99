// Slides the plane along a winding line, so that far colours meet there as at a fold in cloth. The fold comes in and
// out of focus along its length.
vec2 fold(vec2 point, vec2 across, float height, float time) {
  float along = dot(point, vec2(across.y, -across.x));
  float side = dot(point, across) - height + .16 * sin(2.6 * along + .21 * time);
  float blur = .5 + .5 * sin(2.3 * along - .13 * time), width = .012 + .22 * blur * blur;
  return folds * .3 * across * side * (inversesqrt(side * side + width * width) - inversesqrt(side * side + .2));
}

// Every colour has a place on a wandering ring, and weighs most near it.
void mainImage(out vec4 color, in vec2 pixel) {
  float time = clock();
  vec2 point = flow(stage(fieldUv(pixel)), time, swirl);
  point += fold(point, vec2(.6, .8), .17, time) + fold(point, vec2(.28, .96), -.2, 1.2 * time + 17.);

  // The ring takes on some of the canvas's shape, so that every colour shows in a banner too.
  vec2 reach = mix(vec2(.42), .8 * frameExtent(iCanvasSize, rotation), .7);
  int places = colorsCount < 4 ? 2 * colorsCount : colorsCount;
  float focus = mix(16., 3., softness) * sqrt(float(places) / 5.);
  vec4 total = vec4(0);
  float weights = 0., chroma = 0.;
  point *= inversesqrt(max(dot(point, point) / 4., 1.));
  for (int index = 0; index < places; index++) {
    float place = float(index), angle = 2.4 - TAU * place / float(places) + .04 * time;
    vec2 gap = point - reach * vec2(cos(angle), sin(angle)) * (.9 + .3 * sin(.17 * time + 2.4 * place));
    float weight = exp(-focus * sqrt(dot(gap, gap) + .04));
    vec4 paint = texelFetch(palette, ivec2(index, 0), 0);
    total += weight * paint;
    chroma += weight * length(paint.yz);
    weights += weight;
  }
  total /= weights;
  // Unlike hues cancel to grey. Give back some of the chroma that they lose.
  float left = length(total.yz);
  total.yz *= 1. + .7 * (chroma / weights - left) / (left + .06);
  color = colorUnpack(total);
}
