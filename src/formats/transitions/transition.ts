/** Wraps code in the gl-transitions format (https://gl-transitions.com) into a shader that can be drawn. */

/**
 * A transition mixes colours, which is right only when they are multiplied by alpha. The sampler would mix in the
 * colours of invisible texels, so a sample that is partly transparent is filtered here.
 */
const HOST = `uniform sampler2D shaderCanvas_from, shaderCanvas_to;
uniform float progress, ratio;
uniform vec2 shaderCanvas_size;
out vec4 shaderCanvas_o;
vec4 shaderCanvas_texel(sampler2D picture, vec2 at) {
  vec4 color = texelFetch(picture, min(ivec2(at), textureSize(picture, 0) - 1), 0);
  return vec4(color.rgb * color.a, color.a);
}
vec4 shaderCanvas_read(sampler2D picture, vec2 uv) {
  vec2 size = vec2(textureSize(picture, 0)), at = clamp(uv * size - .5, vec2(0), size - 1.), f = fract(at);
  vec4 color = textureLod(picture, (at + .5) / size, 0.);
  if (color.a == 1.) return color;
  return mix(
    mix(shaderCanvas_texel(picture, at), shaderCanvas_texel(picture, at + vec2(1, 0)), f.x),
    mix(shaderCanvas_texel(picture, at + vec2(0, 1)), shaderCanvas_texel(picture, at + 1.), f.x), f.y);
}
vec4 getFromColor(vec2 uv) { return shaderCanvas_read(shaderCanvas_from, uv); }
vec4 getToColor(vec2 uv) { return shaderCanvas_read(shaderCanvas_to, uv); }
vec4 transition(vec2 uv);`;

/**
 * `initialisers` are calls that run first, and `prelude` goes before the code. `main` stands before both, where no
 * macro of theirs can reach it.
 */
export const wrapTransition = (code: string, prelude = '', initialisers: string[] = []): string => `${HOST}
${initialisers.map((call) => `void ${call};`).join('')}
void main() {
  ${initialisers.map((call) => `${call};`).join('')}
  vec4 color = transition(gl_FragCoord.xy / shaderCanvas_size);
  float alpha = min(color.a, 1.);
  shaderCanvas_o = alpha > 0. ? vec4(color.rgb / alpha, alpha) : vec4(0);
}
${prelude}
#line 1
${code}
`;
