import { brief, ShaderError } from '../runtime/errors.js';
import { SharedCache } from '../runtime/lifetime.js';
import { checkLimit, MAX_JSON_BYTES } from '../runtime/pipeline/limits.js';
import { isOnShadertoy, takeRequest } from './requests.js';
import { type Pace, pacer } from './pace.js';

/** `total` is 0 when the server does not say. */
export type Progress = (url: string, loaded: number, total: number) => void;

export interface FetchOptions {
  signal: AbortSignal;
  progress?: Progress;
  maxBytes?: number;
  /** Asked about the first bytes. True ends the download there, for a file that only has to be recognised. */
  enough?: (first: Uint8Array, contentType: string) => boolean;
}

/** Not a Blob, each read of which is a round trip to another process. */
export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  /** The server's content type, in lower case. */
  type: string;
}

async function request(url: string, signal: AbortSignal): Promise<Response> {
  const fail = (cause: string): ShaderError => new ShaderError('load', `Cannot load ${brief(url)}: ${cause}.`, { url });
  // An <img> keeps an address as it was written when its document, such as a blob: frame, has no usable base.
  if (!/^[a-z][\w+.-]*:/i.test(url)) throw fail('this document cannot resolve it; write the whole address');
  const { protocol, origin } = new URL(url);
  const response = await takeRequest(url, signal).catch(() => {
    if (protocol === 'file:')
      throw fail('a page opened from disk may not read files; serve it, or put the file inline');
    if (origin === location.origin) throw fail("the network failed, or the page's Content-Security-Policy forbids it");
    throw fail('it is on another origin that does not allow this one (CORS), or cannot be reached');
  });
  if (!response.ok) throw fail(`the server answered ${`${response.status} ${response.statusText}`.trim()}`);
  return response;
}

async function join(parts: Uint8Array[], pace: Pace): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
    await pace();
  }
  return bytes;
}

/** Downloads a file. Every failure names the URL and the cause. */
export async function fetchBytes(url: string, options: FetchOptions): Promise<Download> {
  const { signal, progress, enough, maxBytes = Infinity } = options;
  const { body, headers } = await request(url, signal);
  // The length of a compressed response says nothing about the bytes that arrive here.
  const total = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  const type = headers.get('content-type')?.toLowerCase() ?? '';
  const reader = body?.getReader();
  const parts: Uint8Array[] = [];
  const pace = pacer(signal);
  for (let loaded = 0; reader;) {
    if (Math.max(loaded, total) > maxBytes) void reader.cancel();
    checkLimit(Math.max(loaded, total), maxBytes, 'bytes', { url });
    const { value } = await reader.read().catch(() => {
      throw new ShaderError('load', `Cannot load ${brief(url)}: the download was cut short.`, { url });
    });
    if (!value) break;
    parts.push(value);
    if (!loaded && enough?.(value, type)) {
      void reader.cancel();
      break;
    }
    loaded += value.length;
    progress?.(url, loaded, total);
    // Otherwise all that has already arrived would be read in one task.
    await pace();
  }
  return { bytes: await join(parts, pace), type };
}

async function decode(bytes: Uint8Array): Promise<string> {
  const text = new TextDecoder().decode(bytes);
  // Anything but UTF-8 leaves replacement characters or, as UTF-16, zeros.
  return /[\0\ufffd]/.test(text) ? (await import('./encoding.js')).decodeText(bytes) : text;
}

const texts = new SharedCache<string>();

/** Downloads GLSL or JSON in any encoding, once for all who need it, and gives it `\n` line ends. */
export const fetchText = (url: string, { signal, progress }: FetchOptions): Promise<string> =>
  texts.get(url, signal, async (life) => {
    const fail = (cause: string): ShaderError => new ShaderError('format', `${brief(url)} ${cause}`, { url });
    if (isOnShadertoy(url)) {
      throw fail('cannot be read by other sites. Export the shader from Shadertoy as JSON, and host that file.');
    }
    const { bytes } = await fetchBytes(url, { signal: life, progress, maxBytes: MAX_JSON_BYTES });
    const text = await decode(bytes);
    if (/^\s*<(!|\?xml|html|head|body|meta|title|h1|div)/i.test(text)) throw fail('is an HTML page, not a shader.');
    return text.replace(/\r\n?/g, '\n');
  });
