// How much of each ink the picture needs. One ink follows its tone. Several are fitted to its colour by least squares,
// one at a time, so that any set of inks gets as near as it can.
const vec3 HEED = vec3(.35, .45, .2);

void mainImage(out vec4 cover, in vec2 at) {
  float blur = max(size * iPixelRatio * mix(1.5, .3, detail), 2.);
  vec3 wanted = printed(toned(pictureSharpened(at / iResolution.xy, blur, .7 * detail)));
  cover = vec4(1. - postLuminance(wanted), 0, 0, 0);
  if (inkCount() < 2) return;
  mat4x3 inks = mat4x3(absorbed(0), absorbed(1), absorbed(2), absorbed(3));
  // A fourth ink is the key. It starts with most of the grey, and so is left with it.
  float grey = 1. - max(wanted.r, max(wanted.g, wanted.b));
  cover = vec4(0, 0, 0, inkCount() > 3 ? grey * smoothstep(-.3, .6, grey) : 0.);
  for (int sweep = 0; sweep < 3; sweep++) {
    for (int ink = 0; ink < 4; ink++) {
      cover[ink] = 0.;
      vec3 left = (1. - cover.x * inks[0]) * (1. - cover.y * inks[1]);
      left *= (1. - cover.z * inks[2]) * (1. - cover.w * inks[3]);
      vec3 effect = left * inks[ink];
      cover[ink] = clamp(dot(HEED * effect, left - wanted) / (dot(HEED * effect, effect) + 1e-5), 0., 1.);
    }
  }
}
