// How much of a texel is inside: its alpha or, in a picture with no transparency, its darkness.
uniform sampler2D source, leastAlpha;
// Of the field. A larger source is averaged over `taps` texels each way.
uniform vec2 size;
uniform float taps;
out vec4 color;

void main() {
  bool opaque = texelFetch(leastAlpha, ivec2(0), 0).a > .95;
  color = vec4(0);
  for (float y = .5; y < taps; y++) {
    for (float x = .5; x < taps; x++) {
      vec4 texel = clamp(textureLod(source, (floor(gl_FragCoord.xy) + vec2(x, y) / taps) / size, 0.), 0., 1.);
      color += texel.a * (opaque ? 1. - dot(texel.rgb, vec3(.2126, .7152, .0722)) : 1.) / (taps * taps);
    }
  }
}
