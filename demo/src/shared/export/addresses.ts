/** The files that a project names by their address, as opposed to those that were dropped on it. */
import { blankComments } from '../../../../src/formats/glsl-text.js';
import { mapChannels } from '../../playground/model/edits.js';
import { channelsOf, type Project } from '../../playground/model/project.js';

export async function fetchBlob(url: string, signal?: AbortSignal): Promise<Blob> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.blob();
}

const isAddress = (src?: string): src is string => !!src && !/^(builtin:|stand-in:|content:|data:|#)/i.test(src);

/** A channel's address is relative to this site, and must lead to the same file from any page. */
const absolute = (src: string): string =>
  URL.canParse(src, location.href) ? new URL(src, location.href).href.replace('%7B%7D', '{}') : src;

/** `copies` has the new address of each file that goes with the page. */
export function portable(project: Project, copies?: Map<string, string>): Project {
  const move = (src: string): string => (isAddress(src) ? (copies?.get(src) ?? absolute(src)) : src);
  return mapChannels(project, ({ src, details, ...channel }) => ({
    ...channel,
    src: src && move(src),
    details: details && { ...details, faces: details.faces?.map(move) },
  }));
}

export interface Gathered {
  project: Project;
  /** What could not be copied, and is still loaded from its address. */
  outside: string[];
}

/** Downloads the files. `keep` takes each, and gives the `src` that it is to have. */
export async function gather(
  project: Project,
  keep: (blob: Blob, src: string) => string | Promise<string>,
  signal: AbortSignal,
): Promise<Gathered> {
  const copies = new Map<string, string>();
  const outside = project.passes.flatMap(({ code }) =>
    Array.from(blankComments(code).matchAll(/#\s*(?:include|iChannel\d+)\s*"(?!self")([^"\n]+)"/g), ([, path]) => path),
  );
  for (const src of new Set(channelsOf(project).flatMap(({ src, details }) => details?.faces ?? [src]))) {
    if (!isAddress(src)) continue;
    // A wildcard, and a file of code, are told by their address.
    const blob = /\{}|\.glsl$/.test(src) ? undefined : await fetchBlob(src, signal).catch(() => undefined);
    signal.throwIfAborted();
    if (blob) copies.set(src, await keep(blob, src));
    else outside.push(src);
  }
  return { project: portable(project, copies), outside: [...new Set(outside)] };
}
