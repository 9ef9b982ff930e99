/** The `main` of a cubemap pass. Faces are in GL's order and layout, so a direction samples the texel drawn for it. */
export const CUBE_WRAPPER =
  'uniform int shaderCanvas_face;void mainCubemap(out vec4,in vec2,in vec3,in vec3);void main(){vec4 c=vec4(0,0,0,1);' +
  'vec2 q=2.*gl_FragCoord.xy/iResolution.xy-1.;float s=float(1-shaderCanvas_face%2*2);' +
  'vec3 d=shaderCanvas_face<2?vec3(s,-q.y,-s*q.x):shaderCanvas_face<4?vec3(q.x,s,s*q.y):vec3(s*q.x,-q.y,s);' +
  'mainCubemap(c,gl_FragCoord.xy,vec3(0),normalize(d));shaderCanvas_o=c;}';
