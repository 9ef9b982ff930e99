export type FileKind = 'picture' | 'hdr' | 'svg' | 'video' | 'audio' | 'html' | 'volume' | 'texture-container';

/** Enough to get past the comments and document type that drawing programs put before `<svg`. */
export const SNIFF_BYTES = 4096;

const SIGNATURES: [RegExp, FileKind][] = [
  [/^#\?/, 'hdr'],
  [/^(?![^]*<(html|body|!doctype html))\s*(?=<)[^]*<svg/i, 'svg'],
  [/^\s*</, 'html'],
  [/^BIN\0/, 'volume'],
  [/^(v\/1|DDS |.KTX)/, 'texture-container'],
  [/^(.PNG|GIF8|RIFF.{1,4}WEBP|.{4}ftyp(avi[fs]|hei[cx]|m[is]f1))/s, 'picture'],
  [/^OggS.*theora/s, 'video'],
  [/^(ID3|OggS|fLaC|RIFF.{1,4}WAVE|.{4}ftypM4A)/s, 'audio'],
  [/^(.{4}ftyp|.E.{1,40}(webm|matroska))/s, 'video'],
];

/** Tells a file's kind by its first bytes. Servers mislabel files, so the content type only settles what those do not. */
export function sniff(start: Uint8Array, contentType: string): FileKind {
  const text = new TextDecoder().decode(start.subarray(0, SNIFF_BYTES));
  const kind = SIGNATURES.find(([signature]) => signature.test(text))?.[1];
  if (kind && kind !== 'video' && kind !== 'html') return kind;
  // An MP3 or AAC frame starts with eleven set bits. So would a UTF-16 byte-order mark.
  if (contentType.startsWith('audio/') || (start[0] === 0xff && start[1] >= 0xe0 && start[1] < 0xfe)) return 'audio';
  if (contentType.startsWith('image/svg')) return 'svg';
  return kind ?? (contentType.startsWith('video/') ? 'video' : 'picture');
}
