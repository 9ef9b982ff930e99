// A photographer's studio, in linear light. It reads no clock, so it is drawn and prefiltered only once.

// A lit rectangle with round corners that faces the origin from `centre`. It is brightest in the middle.
float softbox(vec3 direction, vec3 centre, vec2 halfSize) {
  vec3 forward = normalize(centre), right = normalize(cross(forward, vec3(0, 1, 0)));
  vec2 place = vec2(dot(direction, right), dot(direction, cross(right, forward))) / max(dot(direction, forward), 1e-3);
  float edge = length(max(abs(place) - halfSize + .05, 0.)) - .05;
  return (1. - smoothstep(-.012, .012, edge)) * exp(-.5 * dot(place / halfSize, place / halfSize));
}

// A pool of coloured light on the walls.
float wash(vec3 direction, vec3 centre, float focus) { return exp(focus * (dot(direction, normalize(centre)) - 1.)); }

void mainCubemap(out vec4 color, in vec2 pixel, in vec3 origin, in vec3 direction) {
  vec3 light = mix(vec3(.008, .014, .026), vec3(.016, .03, .055), smoothstep(-.6, .8, direction.y));
  light += vec3(.008, .11, .14) * wash(direction, vec3(-.45, .3, -1), 7.);
  light += vec3(.03, .012, .06) * wash(direction, vec3(.8, -.4, -1), 8.);

  // Behind the camera, a pale wall over a dark floor gives polished metal a horizon to show.
  float wall = mix(.25, 1., smoothstep(-.2, -.16, direction.y)) * smoothstep(-.4, .3, direction.z);
  light += vec3(.4, .38, .38) * wash(direction, vec3(-.3, .2, 1), 2.5) * wall;
  light += vec3(.55, .2, .1) * wash(direction, vec3(-.1, -1, .25), 6.);

  light += vec3(13, 11.8, 10) * softbox(direction, vec3(-.8, .8, .65), vec2(.42, .32));
  light += vec3(4, 8.5, 13) * softbox(direction, vec3(1, .1, -.12), vec2(.13, .8));
  light += vec3(4, 4, 4.2) * softbox(direction, vec3(.65, .25, 1), vec2(.05, .35));
  color = vec4(light, 1);
}
