// Each flute is a cylindrical lens, which squeezes a wide strip of the picture into its own width.

// What shows at `side` of a flute, from -1 to 1. `way` is the step in uv across half a flute.
vec4 through(vec2 uv, vec2 way, float side, float pixel) {
  vec2 bend = way * amount * refraction * side * (1.6 + 1.4 * side * side);
  vec4 color = textureLod(source, uv + bend, 0.);
  if (dispersion > 0.) {
    vec4 red = textureLod(source, uv + bend * (1. - .16 * dispersion), 0.);
    vec4 blue = textureLod(source, uv + bend * (1. + .16 * dispersion), 0.);
    color.rb = mix(color.rb, vec2(red.r, blue.b) * color.a / max(vec2(red.a, blue.a), 1e-3), vec2(red.a, blue.a));
  }
  // One flank turns from the light. The other mirrors it in a broad sheen, and in a hairline by the seam.
  float away = max(side, 0.), towards = max(-side, 0.), width = max(3.5 * pixel, .07), line = (side + 1.) / width - .6;
  color.rgb *= 1. - amount * shadows * (.15 * away + .5 * away * away * away * away);
  float light = .22 * towards * towards * towards + .55 * max(1. - line * line, 0.) * min(.14 / width, 1.);
  color.rgb += (color.a - color.rgb) * amount * highlights * light * (.35 + .9 * postLuminance(color.rgb));
  return color;
}

vec4 filtered(vec2 at, vec2 uv) {
  float pixel = 1. / max(size * iPixelRatio, 2.);
  vec2 normal = vec2(cos(angle), -sin(angle)), point = (at - .5 * iResolution.xy) * pixel;
  float across = dot(point, normal) + wave * sin(.9 * dot(point, vec2(-normal.y, normal.x)));
  float side = 2. * fract(across) - 1.;
  vec2 way = .5 * normal / (pixel * iResolution.xy);
  vec4 color = through(uv, way, side, pixel);
  // A pixel on a seam takes its share of the next flute, so that seams look alike wherever they fall.
  float beyond = .5 - (1. - abs(side)) / (2.6 * pixel);
  if (beyond > 0.) color = mix(color, through(uv, way, -sign(side), pixel), beyond);
  return straight(color);
}
