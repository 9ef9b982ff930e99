/** GLSL Sandbox (glslsandbox.com). The runtime itself knows `time`, `resolution` and `mouse`. */
import type { Pass } from '../../runtime/pipeline/pipeline.js';
import {
  addChannel,
  channelFor,
  channelsOf,
  clearDiscarded,
  type Dialect,
  samplersOf,
  type Source,
} from './dialect.js';

const UNIFORMS = { time: 'float', resolution: 'vec2', mouse: 'vec2', surfaceSize: 'vec2', backbuffer: 'sampler2D' };

/** The site is WebGL 1. */
const isWebGL2 = ({ text }: Source): boolean => /#[ \t]*version[ \t]+3/.test(text);

/** Uniforms, varyings and directives as other hosts name them. */
const FOREIGN = /\b(?:u[_A-Z]|v_|vU|i(?:Global)?(?:Time|Resolution|Mouse|Frame|Channel))|#i[A-Z]/;

/** How many of the site's names the code declares. */
export const sandboxNames = ({ text, uniforms }: Source): number =>
  Object.entries(UNIFORMS).filter(([name, type]) => uniforms.get(name) === type).length +
  Number(/\bvarying\s[^;]{0,40}\bsurfacePosition\b/.test(text));

/** The site is also the one host for WebGL 1 code that asks for nothing but samplers. */
const asksForNothingElse = (source: Source): boolean =>
  !isWebGL2(source) &&
  !FOREIGN.test(source.text) &&
  [...source.uniforms.values()].every((type) => type === 'sampler2D');

/** `isScreen` stays true of a file that a stack of layers has made a buffer of. */
function feed(source: Source, isScreen: boolean): Pass {
  const { pass, text, uniforms } = source;
  const channels = channelsOf(pass);
  // The site binds the previous frame to texture unit 0, which every sampler reads until it is told otherwise. But if
  // the page gives a channel that nothing reads, a sampler of another name was more likely meant for that.
  const allRead = channels.every(({ name = '', index }) => uniforms.has(name) || text.includes(`iChannel${index}`));
  const given = channels.length;
  for (const sampler of samplersOf(source)) {
    const readsFrame = sampler === 'backbuffer' || (allRead && !isWebGL2(source));
    if (!readsFrame || !source.uses(sampler) || channelFor(sampler, channels)) continue;
    addChannel(channels, sampler, { pass: pass.name, filter: 'nearest', wrap: 'clamp' }, source);
  }
  const format = isScreen && channels.length > given ? 'rgba8' : pass.format;
  const aliases = uniforms.get('surfaceSize') === 'vec2' ? { surfaceSize: 'shaderCanvas_aspect' } : undefined;
  const fed: Pass = { ...pass, channels, format, aliases: { ...pass.aliases, ...aliases } };
  return isScreen ? clearDiscarded(fed, source) : fed;
}

export const sandbox: Dialect = (source) => {
  if (!sandboxNames(source) && !asksForNothingElse(source)) return undefined;
  const { pass, uniforms } = source;
  return {
    passes: [pass],
    feed: ([own]) => [feed(own, pass.type === 'image')],
    settings: uniforms.has('mouse') || source.uses('mouse') ? { idleHover: 0.5 } : {},
  };
};
