// Each flute is a cylindrical lens, which squeezes a wide strip of the picture into its own width.

// Three fetches in a row, times alpha. Their mean keeps squeezed detail from aliasing. With dispersion they lie
// further apart and each gives one primary, as glass bends blue more than red.
vec4 through(vec2 uv, vec2 spread) {
  mat3x4 taps = mat3x4(
    textureLod(source, uv - spread, 0.), textureLod(source, uv, 0.), textureLod(source, uv + spread, 0.));
  vec4 split = vec4(taps[0].r, taps[1].g, taps[2].b, max(taps[0].a, max(taps[1].a, taps[2].a)));
  return mix(taps * vec3(1. / 3.), split, .85 * min(4. * dispersion, 1.));
}

vec4 frosty(vec4 clear, vec2 uv) {
  return mix(clear, textureLod(frosted, uv, 0.), smoothstep(0., 3., frost * amount * iPixelRatio));
}

vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  float pixel = 1. / max(size * iPixelRatio, 2.);
  vec2 normal = vec2(cos(angle), -sin(angle)), point = (at - .5 * iResolution.xy) * pixel;
  float across = dot(point, normal) + wave * sin(.9 * dot(point, vec2(-normal.y, normal.x)));
  // From -1 to 1 across a flute.
  float side = 2. * fract(across) - 1., flank = min((1. - abs(side)) / (1.3 * pixel), 1.);
  vec2 way = .5 * amount * refraction * normal / (pixel * iResolution.xy), bend = way * side * (1.6 + 1.4 * side * side);
  vec2 spread = way * (.7 * pixel * (1.6 + 4.2 * side * side) + .25 * dispersion * abs(side));
  vec4 color = frosty(through(uv + bend, spread), uv + bend);
  // A pixel on a groove takes its share of the next flute, so that grooves look alike wherever they fall.
  color = mix(frosty(textureLod(source, uv - bend, 0.), uv - bend), color, .5 + .5 * flank);

  // One flank turns from the light. The other mirrors it in a broad sheen, and in a hairline by the groove.
  float turned = .5 + .5 * sign(side) * flank, squared = side * side;
  color.rgb *= 1. - amount * shadows * turned * (.15 * abs(side) + .5 * squared * squared);
  float width = max(3.5 * pixel, .07), line = (2. * fract(across + .25 * width) - 1.1 * width) / width;
  float light = .22 * (1. - turned) * abs(side) * squared + .55 * max(1. - line * line, 0.) * min(.14 / width, 1.);
  color.rgb += (color.a - color.rgb) * amount * highlights * light * (.35 + .9 * postLuminance(color.rgb));
  return straight(color);
}
