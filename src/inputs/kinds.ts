/** Tells which kind of input a channel is, without bringing in the code of any. */
import type { Channel } from '../runtime/pipeline/pipeline.js';
import type { InputKind } from './host.js';

/** The NAME of `builtin:NAME`, or '' for any other source. */
export const builtinName = ({ src = '' }: Channel): string =>
  /^builtin:(.*)/is.exec(src)?.[1].trim().toLowerCase() ?? '';

export function kindOf({ type, src, faces, prefilter }: Channel): InputKind | undefined {
  if (prefilter) return prefilter === 'distance' ? 'distance' : 'environment';
  if (type === 'keyboard' || type === 'mouse') return 'devices';
  if (type === 'webcam' || type === 'microphone') return 'media';
  if (faces || ['sky', 'brdf-lut'].includes(builtinName({ src }))) return 'environment';
  if (!src) return undefined;
  if (src.startsWith('builtin:')) return 'builtin';
  if (src.startsWith('stand-in:')) return 'stand-in';
  if (type === 'cubemap') return 'environment';
  if (type === 'audio') return 'media';
  if (/^(#|content:)/.test(src)) return 'content';
  if (type === 'volume') return 'volume';
  if (type === 'video') return 'media';
  return /\.hdr($|[?#])/i.test(src) ? 'environment' : 'picture';
}

/** The kinds of a channel's prefilter and of its source. */
export const kindsOf = (channel: Channel): InputKind[] =>
  [...new Set([kindOf(channel), kindOf({ ...channel, prefilter: undefined })])].filter((kind) => !!kind);
