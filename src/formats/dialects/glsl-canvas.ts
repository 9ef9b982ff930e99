/** glslCanvas, which runs The Book of Shaders, and what glslViewer adds to it. The runtime itself knows `u_time`. */
import type { Channel, Pass } from '../../runtime/pipeline/pipeline.js';
import { inferType } from '../channel-type.js';
import { uniqueName } from '../declaration.js';
import { resolvePath } from '../directives/paths.js';
import { blankComments, placeOf } from '../glsl-text.js';
import {
  addChannel,
  channelFor,
  channelsOf,
  clearDiscarded,
  type Dialect,
  samplersOf,
  type Source,
} from './dialect.js';

const NAMES = /\b(?:u_(?:time|delta|date|frame|resolution|mouse|tex(?:ture_?)?\d+)|v_texcoord|PLATFORM_WEBGL)\b/g;

const MEDIA = /^[^\s"']+\.(?:png|jpe?g|gif|webp|avif|hdr|ogv|webm|mp4)(?:\?\S*)?(?=\s|$)/i;
const SIZE = /^(?:([1-9]\d*)x([1-9]\d*)|(\d*\.\d+|\d+\.?))$/;

/** glslViewer's values that never change here. */
const CONSTANTS = { u_play: [1], u_view2d: [1, 0, 0, 0, 1, 0, 0, 0, 1] };

/** A pass that the file asks for by testing a macro. */
interface Buffer {
  macro: string;
  sampler: string;
  double: boolean;
  number: number;
}

/** In order of first appearance. A macro that the file defines for itself is its own. */
function findBuffers(code: string): Buffer[] {
  const bare = blankComments(code);
  const own = new Set(bare.match(/(?<=#[ \t]{0,9}define[ \t]{1,9})\w+/g));
  const conditions = bare.match(/^[ \t]*#[ \t]*(?:if|ifdef|elif)\b.*/gm)?.join('\n') ?? '';
  const macros = new Set(conditions.match(/\b(?:DOUBLE_)?BUFFER_\d+\b/g));
  return [...macros]
    .filter((macro) => !own.has(macro))
    .map((macro) => {
      const [double, number] = [macro[0] === 'D', Number(macro.replace(/\D/g, ''))];
      return { macro, double, number, sampler: `u_${double ? 'doubleBuffer' : 'buffer'}${number}` };
    });
}

/** The comment after each sampler's declaration, and where it stands. */
function samplerComments({ pass, text }: Source): Map<string, { comment: string; offset: number }> {
  const comments = new Map<string, { comment: string; offset: number }>();
  for (const { 0: whole, 1: name, index } of text.matchAll(/\buniform\s+(?:\w+p\s+)?sampler2D\s+(\w+)\s*;/g)) {
    const after = pass.code.slice(index + whole.length, index + whole.length + 2000);
    const comment = /^[ \t]*\/\/(.*)/.exec(after)?.[1].trim();
    if (comment) comments.set(name, { comment, offset: index });
  }
  return comments;
}

/** `// 512x512` is a size, and `// 0.5` a fraction of the canvas. */
function sizeFrom(comment = ''): Pick<Pass, 'size' | 'scale'> {
  const [, width, height, scale] = SIZE.exec(comment) ?? [];
  return width ? { size: [Number(width), Number(height)] } : Number(scale) ? { scale: Number(scale) } : {};
}

/** The page's channels, under the file's names for them, and the pictures that comments name. */
function textures(source: Source, given: Channel[], base: string): Channel[] {
  const channels = given.map((channel) => ({ ...channel }));
  const comments = samplerComments(source);
  for (const sampler of samplersOf(source)) {
    if (channelFor(sampler, channels)) continue;
    const number = Number(/^u_tex(?:ture_?)?(\d+)$/.exec(sampler)?.[1]);
    const unnamed = channels.find(({ name, index }) => !name && index === number);
    const { comment = '', offset = 0 } = comments.get(sampler) ?? {};
    const path = MEDIA.exec(comment)?.[0];
    if (unnamed) unnamed.name = sampler;
    else if (path && (source.uses(sampler) || source.uses(`${sampler}Resolution`))) {
      const place = placeOf(source.pass, offset);
      const src = resolvePath(path, place.url, base, () => place);
      const sampling: Channel = { filter: 'linear', wrap: 'repeat', clampUnlessPowerOfTwo: true };
      addChannel(channels, sampler, { ...sampling, src, type: inferType({ src }) }, source);
    } else if (sampler === 'backbuffer' && source.uses(sampler)) {
      // GLSL Sandbox's name for the last frame means the same in a file that was ported from there.
      addChannel(channels, sampler, { pass: source.pass.name, filter: 'nearest' }, source);
    }
  }
  return channels;
}

function aliasesFor({ pass, uniforms }: Source, channels: Channel[]): Pass['aliases'] {
  const sizes = channels.map(({ name, index }) => [`${name}Resolution`, `iChannelResolution[${index}]`] as const);
  const declared = [...Object.entries(CONSTANTS), ...sizes].filter(([name]) => uniforms.has(name));
  return { ...pass.aliases, ...Object.fromEntries(declared) };
}

const define = (pass: Pass, macro: string): Pass => ({ ...pass, prelude: `${pass.prelude ?? ''}\n#define ${macro}` });

/** How many signs of this host the code has. Buffers and pictures in comments settle the matter. */
export function glslCanvasNames(source: Source): number {
  const { pass, text, uniforms } = source;
  const namesPicture = [...samplerComments(source).values()].some(({ comment }) => MEDIA.test(comment));
  if (findBuffers(pass.code).length) return Infinity;
  const names = [...new Set(text.match(NAMES))].filter((name) => uniforms.has(name) || name[0] !== 'u');
  return (
    names.length + Number(namesPicture) + samplersOf(source).filter((name) => uniforms.has(`${name}Resolution`)).length
  );
}

export const glslCanvas: Dialect = (source, taken) => {
  if (!glslCanvasNames(source)) return undefined;
  const definesItself = /#[ \t]*define[ \t]+PLATFORM_WEBGL\b/.test(source.text);
  const screen = definesItself ? source.pass : define(source.pass, 'PLATFORM_WEBGL');
  const buffers = screen.type === 'image' ? findBuffers(screen.code) : [];
  const comments = samplerComments(source);
  const sizeOf = ({ sampler }: Buffer): Partial<Pass> => sizeFrom(comments.get(sampler)?.comment);
  // The two hosts order and sample their buffers differently, and only glslViewer has double buffers and sizes.
  const viewer = buffers.some((buffer) => buffer.double || Object.keys(sizeOf(buffer)).length);
  if (viewer) buffers.sort((a, b) => Number(a.double) - Number(b.double) || a.number - b.number);
  const sampling: Channel = viewer ? { filter: 'linear', wrap: 'repeat' } : { filter: 'nearest', wrap: 'clamp' };

  const { code, url, origins, prelude } = screen;
  const passes = buffers.map((buffer) => {
    const name = uniqueName(buffer.sampler, taken);
    return define({ name, type: 'buffer', code, url, origins, prelude, ...sizeOf(buffer) }, buffer.macro);
  });

  return {
    passes: [...passes, screen],
    feed: (sources, base) =>
      sources.map((each, position) => {
        const channels = textures(each, channelsOf(sources[passes.length].pass), base);
        buffers.forEach(({ sampler }, i) => {
          const read = each.uses(sampler) || each.uses(`${sampler}Resolution`);
          if (!read || channelFor(sampler, channels)) return;
          addChannel(channels, sampler, { ...sampling, pass: passes[i].name }, each);
        });
        const fed = { ...each.pass, channels, aliases: aliasesFor(each, channels) };
        return position === passes.length && screen.type === 'image' ? clearDiscarded(fed, each) : fed;
      }),
  };
};
