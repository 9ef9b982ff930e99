// The paint is two numbers a texel, hills (x) and stripes (y). Both colour and raise it, and the hills drive the flow.
// Without fresh paint, stirring would end in one even colour. But fresh stripes mixed into stirred ones would cancel in
// patches, and break the spirals. So the flow carries only how far the stripes have been dragged (zw), which relaxes.
const float HILL_RENEWAL = .45; // a second
const vec2 RELAXATION = vec2(.6, 1.5); // a second: the least and the most
const float WINDING = 8.; // radians, at the core of a spiral

// A wandering grid, with a hill or a hollow in each cell.
vec2 gridPlace(vec2 p) {
  vec2 bent = p + .06 * sin(5.3 * p.yx + vec2(.21, -.17) * iTime) + vec2(.012, .005) * iTime;
  return bent * mat2(2.1, 1.2, -1.2, 2.1) + vec2(.15, .4);
}

float hills(vec2 place) {
  float cell = sin(3.1416 * place.x) * sin(3.1416 * place.y);
  return cell * cell * cell;
}

// Stripes wound up around each cell.
float stripes(vec2 place) {
  // The cells take turns in four sets, each of which has every second cell both ways. Within a set no two spirals meet,
  // so the nearest is the only one. It is found anew each time, since a turn may carry a point into another's reach.
  for (int set = 0; set < 4; set++) {
    vec2 first = vec2(set % 2, set / 2), index = first + 2. * round(.5 * (place - .5 - first));
    vec2 offset = place - index - .5;
    float way = 1. - 2. * mod(index.x + index.y, 2.);
    place = fluidTurn(place, index + .5, WINDING * way * exp(-13. * dot(offset, offset)));
  }
  return .75 * sin(dot(place, vec2(-2.6, 7.1)) + 1.3 * sin(3. * place.x) + .3 * iTime);
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = pixel / iResolution.xy, p = pointerStage(pixel, iResolution.xy);
  color = vec4(hills(gridPlace(p)), 0, 0, 0);
  if (iFrame > 0) {
    float seconds = frameSeconds();
    vec2 from = fluidTrace(flow, uv, seconds);
    vec4 carried = fluidSharp(paint, from);
    color.x = mix(1.15 * color.x, clamp(carried.x, -1., 1.), exp(-HILL_RENEWAL * seconds));
    // The stripes are let go and drawn back in slow waves, so the spirals wind and unwind.
    float wave = .5 + .5 * sin(.6 * iTime - 2.5 * p.x - 1.5 * p.y - 2.);
    color.zw = (carried.zw + (from - uv) * fluidShape(paint)) * exp(-mix(RELAXATION.x, RELAXATION.y, wave) * seconds);
  }
  color.y = stripes(gridPlace(p + color.zw));
}
