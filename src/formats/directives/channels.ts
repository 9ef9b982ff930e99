/** Turns `#iChannelN` and its options into a Channel, with the extension's defaults. */
import { brief } from '../../runtime/errors.js';
import type { Channel, Wrap } from '../../runtime/pipeline/pipeline.js';
import { errorAt } from '../glsl-text.js';
import type { ChannelDirective } from './parse.js';
import { resolvePath } from './paths.js';

const GL_FILTERS = {
  Nearest: 0x2600,
  Linear: 0x2601,
  NearestMipMapNearest: 0x2700,
  LinearMipMapNearest: 0x2701,
  NearestMipMapLinear: 0x2702,
  LinearMipMapLinear: 0x2703,
};

/** A local file with any other extension, or with none, is a pass. */
const MEDIA =
  /\.(?:a?png|jpe?g|jfif|gif|webp|avif|svg|bmp|ico|tiff?|tga|exr|hdr|bin|mp[34]|m4[av]|mov|web[am]|og[gva]|aac|wav|opus|flac)$/i;

export interface DirectedChannel extends Channel {
  /** `src` is a shader, to be run as a pass. */
  isPass?: boolean;
}

function sampling({ MinFilter = 'Linear', MagFilter = 'Linear', WrapMode = 'Repeat' }: ChannelDirective): Channel {
  return {
    filter: MinFilter.includes('Mip') ? 'mipmap' : MinFilter === 'Nearest' ? 'nearest' : 'linear',
    glFilters: [GL_FILTERS[MinFilter], GL_FILTERS[MagFilter]],
    wrap: WrapMode.toLowerCase() as Wrap,
  };
}

/** `reader` names the pass that the channel belongs to. Options without a source bind nothing. */
export function toChannel(
  index: number,
  directive: ChannelDirective,
  reader: string,
  page: string,
): DirectedChannel | undefined {
  if (!directive.source) return undefined;
  const { path } = directive.source;
  const place = directive.source.place();
  const channel = { index, ...sampling(directive) };
  const isCube = directive.Type === 'CubeMap';
  if (/^(?:file:\/\/)?self$/.test(path)) return { ...channel, pass: reader };
  if (/^(?:#|builtin:)/.test(path)) return { ...channel, src: path, type: isCube ? 'cubemap' : undefined };

  const src = resolvePath(path, place.url, page, () => place);
  const [file] = src.split('?');
  if (/\.dds$/i.test(file)) {
    throw errorAt('unsupported', `${brief(path)}: DDS files are not supported. Convert it to .hdr or .png.`, place);
  }
  if (isCube || file.includes('{}')) return { ...channel, src, type: 'cubemap', vflip: false };
  const isLocal = !/^(?!file:)[a-z]+:|^\/\//i.test(path);
  return { ...channel, src, isPass: isLocal && !MEDIA.test(file) };
}
