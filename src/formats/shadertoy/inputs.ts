/** What the inputs and outputs of an exported pass stand for. */
import { brief, type Place } from '../../runtime/errors.js';
import type { Channel, ChannelType } from '../../runtime/pipeline/pipeline.js';
import type { FormatContext } from '../context.js';
import { badFile, type Fields, fields, list, text } from './read.js';
import { findStock } from './stock.js';

export const CUBE = 'Cube A';

/** Buffers A to D, as the API and as the site number them. */
const BUFFER_IDS = ['257', '258', '259', '260', '4dXGR8', 'XsXGR8', '4sXGR8', 'XdfGR8'];
const CUBE_IDS = ['41', '4dX3Rr'];

const TYPES = new Map<string, ChannelType>([
  ['texture', 'image'],
  ['cubemap', 'cubemap'],
  ['volume', 'volume'],
  ['video', 'video'],
  ['music', 'audio'],
  ['musicstream', 'audio'],
  ['keyboard', 'keyboard'],
  ['webcam', 'webcam'],
  ['mic', 'microphone'],
]);

export const kindOf = (input: Fields): string => text(input.ctype ?? input.type).toLowerCase();
const pathOf = (input: Fields): string => text(input.src ?? input.filepath).trim();
const bufferSlot = (number: number): string => `Buffer ${'ABCD'[number % 4]}`;

function slotOfId(id: unknown): string | undefined {
  const number = BUFFER_IDS.indexOf(text(id));
  return number < 0 ? undefined : bufferSlot(number);
}

/** The buffer that a pass writes. Its name counts only where it lists no output: names are often wrong. */
export function outputSlot({ outputs, name }: Fields): string | undefined {
  const id = text(list(outputs)[0]?.id);
  const letter = /^Buf(?:fer)? ([A-D])$/.exec(text(name))?.[1];
  return slotOfId(id) ?? (id ? `Buffer ${brief(id)}` : letter && `Buffer ${letter}`);
}

/** The buffer that an input reads, if it reads one. */
export function inputSlot(input: Fields): string | undefined {
  const [kind, id, path] = [kindOf(input), text(input.id), pathOf(input)];
  if (kind === 'cubemap') return CUBE_IDS.includes(id) || path.includes('previz/cubemap') ? CUBE : undefined;
  if (kind !== 'buffer') return undefined;
  const number = /previz\/buffer0([0-3])/.exec(path)?.[1];
  return slotOfId(id) ?? (number ? bufferSlot(Number(number)) : `Buffer ${brief(id)}`);
}

/** As the player reads a sampler: unknown words mean nearest and repeat, and `srgb` and `internal` mean nothing. */
export function sampling({ sampler }: Fields): Channel {
  if (!sampler) return {};
  const { filter, wrap } = fields(sampler);
  return {
    filter: filter === 'linear' || filter === 'mipmap' ? filter : 'nearest',
    wrap: wrap === 'clamp' ? wrap : 'repeat',
  };
}

/** The given file is +X, and `_1` to `_5` mark the rest. Old names have `_0` for the first. */
const cubeFaces = (url: string): string[] =>
  [0, 1, 2, 3, 4, 5].map((face) => (face ? url.replace(/(?:_0)?(\.\w+)?(\?[^?/]*)?$/, `_${face}$1$2`) : url));

function fileChannel(type: ChannelType, path: string, place: Place, context: FormatContext): Channel {
  const load = (target: string, base: string): Channel => {
    let url;
    try {
      url = new URL(target, base).href;
    } catch {
      throw badFile(place.url, `gives pass "${place.pass}" the input "${brief(path)}", which is not a URL.`);
    }
    return type === 'cubemap' ? { faces: cubeFaces(url) } : { src: url };
  };
  // Browser plugins, and people who edit an export, name files of their own.
  const isStock = /^(?:(?:https?:)?\/\/(?:[\w-]+\.)?shadertoy\.com\/|\/?(?:media\/ap?|presets)\/|$)/i.test(path);
  if (!isStock) return load(path, /^https?:/.test(place.url ?? '') ? place.url! : context.base);

  const name = path.split(/[?#]/)[0].split(/[/\\]/).at(-1) ?? '';
  const stock = findStock(name);
  const file = stock?.file ?? name;
  const redOnly = stock?.redOnly;
  if (context.mediaBase && file) return { ...load(`./${file}`, context.mediaBase), redOnly };
  if (stock?.builtIn) return { src: `builtin:${stock.builtIn}` };
  if (type !== 'volume') return { src: `stand-in:${file}`, redOnly };
  context.warn(`The volume ${brief(file)} is replaced by noise. Put it in a folder, and name that in media-base.`);
  return { src: 'builtin:rgba-noise-3d' };
}

/** The channel for an input other than a buffer. */
export function toChannel(input: Fields, place: Place, context: FormatContext): Channel | undefined {
  const [kind, path] = [kindOf(input), pathOf(input)];
  const type = TYPES.get(kind);
  if (!type) {
    context.warn(`Pass "${place.pass}" has an input of the unknown type "${brief(kind)}", which is left empty.`);
    return undefined;
  }
  if (type === 'keyboard' || type === 'microphone') return { type };
  // A SoundCloud address is a web page, which only Shadertoy's own key can turn into sound.
  if (kind === 'musicstream' && !/\.(?:mp3|ogg|wav|m4a|flac|opus)(?:\?|$)/i.test(path)) {
    return { type, src: `stand-in:${path}` };
  }
  const vflip = input.sampler ? text(fields(input.sampler).vflip) === 'true' : undefined;
  const options = type === 'audio' ? {} : type === 'volume' ? sampling(input) : { ...sampling(input), vflip };
  return { type, ...options, ...(type === 'webcam' ? {} : fileChannel(type, path, place, context)) };
}
