// The default picture: nested silver shells. White holds every colour, for the glass to bring out.

const float CORE = .12, GROWTH = .21, ECCENTRICITY = .45;

// Shells are circles, each a fixed ratio larger than the last and further along one line. Which passes through `point`?
float shellAt(vec2 point) {
  float along = ECCENTRICITY * dot(point, vec2(-.87, -.5)), squeeze = 1. - ECCENTRICITY * ECCENTRICITY;
  float radius = (sqrt(along * along + squeeze * dot(point, point)) - along) / squeeze;
  return log(radius / CORE + 1e-6) / GROWTH;
}

void mainImage(out vec4 color, in vec2 at) {
  float unit = sqrt(iResolution.x * iResolution.y);
  vec2 point = (at - vec2(.58, .55) * iResolution.xy) / unit;
  float shell = shellAt(point), index = floor(shell), across = shell - index, pixel = fwidth(shell);

  // Each shell catches the light along two arcs, a little further round than the one inside it.
  float angle = atan(point.y, point.x + 1e-6), gleam = .5 + .5 * sin(2. * angle + .5 * index + 1.2);
  gleam = .2 + 1.25 * gleam * gleam;

  // A bright lip, and a long fall into the shadow of the next.
  float light = gleam * (.8 * exp(-3. * across) + 1.1 * exp(-14. * across));
  light *= min(across / pixel, 1.) * (1. - smoothstep(.6, 1., across));
  light = shell < 0. ? .25 * exp(2.5 * shell) : light + .25 * exp(-6. * shell);
  color = vec4(mix(vec3(.3, .3, 1), vec3(1, .98, .98), min(1.4 * light, 1.)), 1. - exp(-3.2 * light));
}
