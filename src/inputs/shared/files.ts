/** Downloading and decoding, once for the whole page. */
import { type Download, fetchBytes, type FetchOptions, type Progress } from '../../formats/fetch.js';
import { brief, ShaderError, type ShaderErrorCode } from '../../runtime/errors.js';
import { onAbort, SharedCache } from '../../runtime/lifetime.js';

/** `cause` completes a sentence that starts with the URL. */
export const fileError = (url: string, cause: string, code: ShaderErrorCode = 'format'): ShaderError =>
  new ShaderError(code, `${brief(url)} ${cause}.`, { url });

/** As `fetchBytes`, but reads a base64 `data:` URL itself: pages that allow such pictures seldom allow fetching them. */
export async function download(url: string, options: FetchOptions): Promise<Download> {
  const inline = /^data:([^,;]*)[^,]*;base64,/i.exec(url);
  if (!inline) return fetchBytes(url, options);
  try {
    const text = atob(decodeURIComponent(url.slice(inline[0].length)));
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    return { bytes, type: inline[1].toLowerCase() };
  } catch {
    throw fileError(url, 'is not valid base64');
  }
}

export type Load<T> = (url: string, signal: AbortSignal, progress: Progress) => Promise<T>;

/** Makes `load` run once for each URL, for as long as anyone needs the result. All who wait hear of its progress. */
export function loadOnce<T>(load: Load<T>): Load<T> {
  const results = new SharedCache<T>();
  const waiting = new Set<{ url: string; progress: Progress }>();
  const tell: Progress = (url, loaded, total) => {
    const listeners = [...waiting].filter((waiter) => waiter.url === url).map((waiter) => waiter.progress);
    for (const progress of new Set(listeners)) progress(url, loaded, total);
  };
  return async (url, signal, progress) => {
    const waiter = { url, progress };
    waiting.add(waiter);
    onAbort(signal, () => waiting.delete(waiter));
    const result = await results
      .get(url, signal, (life) => load(url, life, tell))
      .finally(() => waiting.delete(waiter));
    signal.throwIfAborted();
    return result;
  };
}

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

/** A media element tells only that it failed. Asking for the file's first bytes finds out why. */
export async function mediaError(url: string, signal: AbortSignal): Promise<unknown> {
  try {
    const { bytes, type } = await download(url, { signal, enough: () => true });
    const page = sniff(bytes, type) === 'html';
    const cause = 'cannot be played: it is damaged or cut short, or in a format that this browser lacks';
    return fileError(url, page ? 'is an HTML page, not video or audio' : cause);
  } catch (error) {
    return error;
  }
}
