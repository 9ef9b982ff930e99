/** Share links: `#share=1.DATA`, where DATA is the stored JSON, zlib-compressed, in base64url. */
import { siteUrl } from '../../shared/site-url.js';
import type { Project } from '../model/project.js';
import { checkVersion, damaged, FormatError, parse, serialize } from './format.js';

/** How DATA is packed. The JSON inside has a version of its own. */
const PACKING = 1;

/** A few kilobytes can inflate to gigabytes. This is the elements' own limit for JSON. */
const MAX_BYTES = 64 * 2 ** 20;

export async function shareLink(project: Project, page = 'playground.html'): Promise<string> {
  const packed = new Blob([serialize({ project })]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${siteUrl(page)}#share=${PACKING}.${data}`;
}

/** zlib's checksum makes this fail for data that is cut short or altered. */
async function inflate(data: string): Promise<string> {
  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= MAX_BYTES;) {
    const { value } = await reader.read();
    if (!value) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  void reader.cancel();
  throw damaged('it unpacks to more than 64 MB');
}

/** Takes what follows `share=`. Rejects with a FormatError. */
export async function readShared(shared: string): Promise<Project> {
  // Punctuation from the sentence that a link stood in often comes along with it.
  const [, version, data = ''] = /^(\d+)\.([\w-]*)/.exec(shared) ?? [];
  checkVersion(Number(version), PACKING);
  const json = await inflate(data).catch((cause: unknown) => {
    throw cause instanceof FormatError ? cause : damaged('it has been cut short or altered. Ask for the whole link');
  });
  return parse(json).project;
}
