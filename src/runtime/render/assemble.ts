import { declaredUniforms, mentions } from '../pipeline/glsl.js';
import { MAX_COLORS, type Pass, uniformsOf } from '../pipeline/pipeline.js';
import { commonsOf, type Plan, type PlannedChannel, type PlannedPass } from '../pipeline/plan.js';
import { GLSL_HEADER } from '../gl/program.js';

/** A pass's whole fragment shader, and what is needed to trace its lines back to the author's. */
export interface Assembly {
  source: string;
  /** Everything before the author's code. Ends in a line break. */
  head: string;
  /** The author's code that follows, each part starting on a new line. */
  parts: Pass[];
}

/** Declared only for code that uses them, since a shader from elsewhere may have its own things by these names. */
const EXTRA_UNIFORMS = { iIteration: 'int', iCanvasSize: 'vec2', iPixelRatio: 'float', iCornerRadius: 'vec4' };

const FRAME_UNIFORMS =
  'uniform vec3 iResolution;uniform float iTime,iTimeDelta,iFrameRate,iSampleRate;uniform int iFrame;' +
  'uniform vec4 iDate,iMouse;uniform vec3 iChannelResolution[#];uniform float iChannelTime[#];out vec4 shaderCanvas_o;';

/** The `main` of a cubemap pass. Faces are in GL's order and layout, so a direction samples the texel drawn for it. */
const CUBE_WRAPPER =
  'uniform int shaderCanvas_face;void mainCubemap(out vec4,in vec2,in vec3,in vec3);void main(){vec4 c=vec4(0,0,0,1);' +
  'vec2 q=2.*gl_FragCoord.xy/iResolution.xy-1.;float s=float(1-shaderCanvas_face%2*2);' +
  'vec3 d=shaderCanvas_face<2?vec3(s,-q.y,-s*q.x):shaderCanvas_face<4?vec3(q.x,s,s*q.y):vec3(s*q.x,-q.y,s);' +
  'mainCubemap(c,gl_FragCoord.xy,vec3(0),normalize(d));shaderCanvas_o=c;}';

/** The `main` of a layer's Image. Uniforms say where it draws, so that moving the layer compiles nothing. */
const LAYER_WRAPPER =
  'uniform vec2 shaderCanvas_zoom;uniform bool shaderCanvas_opaque;void mainImage(out vec4,in vec2);void main(){' +
  'vec4 c=vec4(0,0,0,1);mainImage(c,gl_FragCoord.xy*shaderCanvas_zoom);shaderCanvas_o=shaderCanvas_opaque?vec4(c.rgb,1):c;}';

function wrapperFor({ type, layerImage }: Pass, transparent: boolean): string {
  if (layerImage) return LAYER_WRAPPER;
  if (type === 'cubemap') return CUBE_WRAPPER;
  const image = type === 'image';
  return (
    'uniform vec2 shaderCanvas_zoom;void mainImage(out vec4,in vec2);void main(){vec4 c=vec4(0,0,0,1);' +
    `mainImage(c,gl_FragCoord.xy${image ? '*shaderCanvas_zoom' : ''});` +
    `shaderCanvas_o=${image && !transparent ? 'vec4(c.rgb,1)' : 'c'};}`
  );
}

function samplerType(channel?: PlannedChannel): string {
  const type = channel?.from?.type ?? channel?.type;
  const cube = channel?.prefilter ? !/^(sh|distance)$/.test(channel.prefilter) : type === 'cubemap';
  return cube ? 'samplerCube' : type === 'volume' ? 'sampler3D' : 'sampler2D';
}

/**
 * Builds a pass's source in Shadertoy's order: uniforms, our `main`, Common, the code. With `main` first, the author's
 * macros cannot reach it, and an entry point that a macro produces works. `wrapper` is given for a Sound pass.
 */
export function assemble(pass: PlannedPass, plan: Plan, transparent: boolean, wrapper?: string): Assembly {
  const count = Math.max(4, ...pass.channels.map((channel) => channel.index + 1));
  const mobile = /Mobi|Android/.test(navigator.userAgent);
  let head = `${GLSL_HEADER}#define HW_PERFORMANCE ${mobile ? 0 : 1}\n`;
  for (let i = 0; i < count; i++) {
    head += `uniform ${samplerType(pass.channels.find((channel) => channel.index === i))} iChannel${i};`;
  }
  if (pass.type !== 'sound') head += FRAME_UNIFORMS.replaceAll('#', `${count}`);
  head += wrapper ?? wrapperFor(pass, transparent);

  const declared = declaredUniforms(head + pass.text);
  const declare = (name: string, type: string, length = ''): void => {
    if (!declared.has(name) && mentions(pass.text, name)) head += `uniform ${type} ${name}${length};`;
    declared.set(name, type);
  };
  for (const channel of pass.channels) if (channel.name) declare(channel.name, samplerType(channel));
  for (const { name, type = 'float' } of uniformsOf(plan.uniforms, pass.layer)) {
    if (type === 'colors') {
      declare(name, 'vec4', `[${MAX_COLORS}]`);
      declare(`${name}Count`, 'int');
    } else declare(name, type === 'color' ? 'vec3' : type);
  }
  for (const [name, type] of Object.entries(EXTRA_UNIFORMS)) {
    if (!mentions(pass.text, `(int|float|vec[234]|define)\\s+${name}`)) declare(name, type);
  }
  if (mentions(pass.text, 'iTransparent') && !mentions(pass.text, '(bool|int|float|define)\\s+iTransparent')) {
    head += `const bool iTransparent=${pass.transparent ?? transparent};`;
  }
  head += `\n${pass.prelude ?? ''}\n`;

  const parts = [...commonsOf(pass, plan.commons), pass];
  return { source: head + parts.map((part) => `${part.code}\n`).join(''), head, parts };
}
