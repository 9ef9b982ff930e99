// Four screens at once, one in each component. Lengths are in cells.
#include <pattern>

// The printer's angles for cyan, magenta, yellow and black, from the black: they make rosettes and no moiré.
const vec4 TURNS = radians(vec4(-30, 30, -45, 0));

// Round dots that cover the share `cover` of the paper. Past pi / 4 they overlap, and what is drawn is the hole.
vec4 dots(vec4 across, vec4 along, vec4 cover, float pixel) {
  // A soft edge adds to a dot's area, and that is taken off its radius. A speck too small for that is made fainter.
  float soft = .85 * pixel, blur = .2 * soft * soft, least = 2.5 * blur * 3.1416;
  vec4 area = max(cover, least), hole = max(1. - cover, least), side = sqrt(max(hole - 6. * blur, 0.));
  vec4 radius = mix(sqrt(area / 3.1416 - blur), .7071 - side * (.5 - .115 * side), smoothstep(.7, .82, cover));
  vec4 ink = 1. - smoothstep(-soft, soft, sqrt(across * across + along * along) - radius);
  return 1. - (1. - ink * cover / area) * (1. - cover) / hole;
}

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  float pixel = 1. / max(size * iPixelRatio, 1.);
  vec2 point = (at - .5 * iResolution.xy) * pixel;
  vec4 cover = textureLod(plates, uv, 0.), turns = angle + (inkCount() > 1 ? TURNS : vec4(0));
  float grain = 0.;
  if (roughness > 0.) {
    vec3 fibre = noiseValueSlope(2.3 * point);
    point += .055 * roughness * fibre.yz;
    grain = roughness * patternGrain(at / max(floor(iPixelRatio), 1.), 0);
  }
  vec4 across = cos(turns) * point.x - sin(turns) * point.y, along = sin(turns) * point.x + cos(turns) * point.y, ink;
  if (lines) {
    for (int plate = 0; plate < 4; plate++) ink[plate] = patternStripes(along[plate], cover[plate], 1.3 * pixel);
  } else {
    ink = dots(fract(across) - .5, fract(along) - .5, cover, pixel);
  }
  // A screen too fine for the display gives way to its tone.
  ink = mix(ink, cover, max(smoothstep(.27, .5, pixel), inkCount() > 1 ? soak : 0.)) * (1. - .22 * max(grain, 0.));
  ink *= step(vec4(1, 2, 3, 4), vec4(inkCount()));

  vec3 color = printed(paperColor()) * (1. + .05 * min(grain, 0.));
  float clear = 1. - paperAlpha();
  for (int plate = 0; plate < 4; plate++) {
    color *= 1. - ink[plate] * absorbed(plate);
    clear *= 1. - ink[plate];
  }
  vec4 print = vec4(printed(color) - clear * paperColor(), 1. - clear);
  return straight(mix(vec4(plain.rgb, 1), print, min(amount, 1.))) * vec4(1, 1, 1, plain.a);
}
