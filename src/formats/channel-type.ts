import type { Channel, ChannelType } from '../runtime/pipeline/pipeline.js';

/** A URL without its query and fragment. */
const fileName = (src = ''): string => src.replace(/[?#][^]*/, '');

export const isShaderFile = ({ src }: Channel): boolean => /\.(glsl|frag|fs|fsh|shader)$/i.test(fileName(src));

/** The kind of input, as far as its URL tells. What is left open is some kind of 2D texture. */
export function inferType({ src = '', faces, pass, prefilter }: Channel): ChannelType | undefined {
  const file = fileName(src);
  if (pass) return undefined;
  if (faces || (prefilter && prefilter !== 'distance') || /^builtin:sky$|^(?!data:).*(\{}|%7B%7D)/i.test(src))
    return 'cubemap';
  if (/\.bin$|^builtin:.*-3d$/i.test(file)) return 'volume';
  if (/\.(mp4|m4v|mov|webm|ogv)$|^data:video/i.test(file)) return 'video';
  if (/\.(mp3|m4a|aac|wav|og[ga]|opus|flac|weba)$|^data:audio/i.test(file)) return 'audio';
  return undefined;
}
