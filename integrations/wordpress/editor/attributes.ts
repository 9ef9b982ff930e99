/**
 * What a Shader block stores. Posts keep this for good: add to it freely, but a change of meaning needs a new VERSION,
 * a deprecation that reads the old one, and a new fixture in test/wordpress/fixtures.
 *
 * When an Author saves, WordPress filters every string here as if it were HTML, and would cut `i<n` out of a loop. So
 * free text is stored in forms in which that filter finds nothing to change.
 */

export const VERSION = 1;

/** Numbers for a slider or a vector, a switch, a colour, or a list of colours. */
export type Value = number[] | boolean | string | string[];

export interface Layer {
  preset: string;
  look?: string;
  /** The settings that the author has changed, by the uniform's name. */
  values?: Record<string, Value>;
  blend?: string;
  opacity?: number;
  /** The address of the panorama or the music, for a preset that takes one. */
  input?: string;
}

export interface Media {
  type: 'image' | 'video';
  url: string;
  id?: number;
  width?: number;
  height?: number;
}

export interface Attributes {
  /** It has no default, since WordPress does not store a value that equals one. */
  version?: number;
  /** Bottom first. They lie over the picture and over the author's own shader. */
  layers: Layer[];
  /** The author's own GLSL or Shadertoy export, by `packCode`. It wins over `fileUrl`. */
  code: string;
  fileUrl: string;
  /** Which shader of a bundle to run, by `packText`. */
  shader: string;
  media?: Media;
  focalPoint?: { x: number; y: number };
  /** By `packText`. */
  alt: string;
  /** Such as `4/3`. Empty stands for `minHeight` alone, else the picture's shape, else 16:9. */
  aspectRatio: string;
  minHeight: string;
  /** How much to darken, from 0 to 100. */
  dim: number;
  controls: boolean;
  paused: boolean;
  transparent: boolean;
  align?: string;
}

export interface PanelProps {
  attributes: Attributes;
  update(changes: Partial<Attributes>): void;
}

export const hasOwnShader = ({ code, fileUrl }: Attributes): boolean => Boolean(code || fileUrl);

const inHex = (byte: number): string => byte.toString(16).padStart(2, '0');

/** UTF-8 in hexadecimal. WordPress searches what a post stores, and would find short words by chance in Base64. */
export const packCode = (code: string): string => Array.from(new TextEncoder().encode(code), inHex).join('');

export const unpackCode = (hex: string): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(
    Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16)),
  );

/** Percent-encodes only what means something to WordPress, so that the words can still be read and searched for. */
export const packText = (text: string): string =>
  text.replace(/[%&<>"\\[\]]|[^ -\uffff]/g, (character) => `%${inHex(character.charCodeAt(0))}`);

export const unpackText = (packed: string): string => packed.replace(/%[0-7][\da-f]/gi, decodeURIComponent);

/** An address that is safe to load, without the `&amp;` that saving gives an Author's. */
export function webAddress(stored = ''): string | undefined {
  const url = stored.replaceAll('&amp;', '&');
  return /^(https?:)?\//i.test(url) ? url : undefined;
}
