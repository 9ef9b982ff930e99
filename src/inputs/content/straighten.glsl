// From premultiplied to straight alpha. A transparent texel has no colour of its own, and filtering would blend its
// black into the edge next to it. So it takes the mean colour around it, from ever coarser mip levels.
uniform sampler2D source;
// Of the picture, which lies in a corner of the source with its top row first.
uniform float height;
uniform bool flip, srgb;
out vec4 color;

// With less alpha than this, eight bits say little of a premultiplied colour.
const float ENOUGH = 1. / 16.;

void main() {
  vec2 size = vec2(textureSize(source, 0)), at = gl_FragCoord.xy;
  if (flip) at.y = height - at.y;
  vec4 own = texelFetch(source, ivec2(at), 0), sum = own;
  for (float level = 1.; sum.a < ENOUGH && exp2(level) <= max(size.x, size.y); level++) {
    vec4 around = textureLod(source, at / size, level);
    sum += around * min(1., (ENOUGH - sum.a) / max(around.a, 1e-4));
  }
  vec3 rgb = min(sum.rgb / max(sum.a, 1e-6), 1.);
  // An sRGB texture encodes what is drawn into it.
  if (srgb) rgb = mix(rgb / 12.92, pow((rgb + .055) / 1.055, vec3(2.4)), step(.04045, rgb));
  color = vec4(rgb, own.a);
}
