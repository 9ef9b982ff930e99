/** A folder that works as it is on any static host. This file brings in fflate, so it is loaded on demand. */
import { type Zippable, zipSync } from 'fflate';
import type { ShaderCanvasElement } from 'shader-canvas-element';
import { filesOf, type Project } from '../../playground/model/project.js';
import { toEmbed } from '../../playground/model/to-markup.js';
import type { FileStore } from '../../playground/storage/file-store.js';
import { siteUrl } from '../site-url.js';
import { fetchBlob, gather } from './addresses.js';
import { chunksFor, loadManifest } from './chunks.js';
import { moduleHtml, type Page, pageHtml } from './html.js';
import { backdropOf } from './picture.js';

const POSTER_QUALITY = 0.85;
const MAX_NAME_LENGTH = 80;

/** The files of the zip, by their paths. */
class Folder extends Map<string, Blob> {
  /** Adds one of the user's files under a name that any disk and any host takes, and returns its path. */
  add(blob: Blob, name: string): string {
    const plain = name
      .toLowerCase()
      .replace(/[^\w.]+/g, '-')
      .slice(-MAX_NAME_LENGTH)
      .replace(/^[-_]*(?=\.|$)/, 'file')
      .replace(/^[-_]+/, '');
    let path = `files/${plain}`;
    for (let count = 2; this.has(path); count++) path = `files/${count}-${plain}`;
    this.set(path, blob);
    return path;
  }

  async zip(): Promise<Blob> {
    const entries: Zippable = {};
    for (const [path, blob] of this) {
      // Pictures, video and sound are compressed already.
      const level = /\.(html|js|txt|svg)$/.test(path) ? 6 : 0;
      entries[path] = [new Uint8Array(await blob.arrayBuffer()), { level }];
    }
    return new Blob([zipSync(entries)], { type: 'application/zip' });
  }
}

/** A file of the library. Its source map stays behind, so the line that names it goes. */
async function libraryFile(path: string, signal: AbortSignal): Promise<Blob> {
  const text = await (await fetchBlob(siteUrl(`dist/${path}`), signal)).text();
  return new Blob([text.replace(/^\/\/# sourceMappingURL=.*\n?/m, '')]);
}

export async function toZip(
  given: Project,
  store: FileStore,
  preview: ShaderCanvasElement,
  signal: AbortSignal,
): Promise<Page> {
  const folder = new Folder();
  const nameIn = (url: string): string => url.replace(/[?#].*/, '').replace(/.*\//, '');
  const { project, outside } = await gather(given, (blob, src) => folder.add(blob, nameIn(src)), signal);
  const paths = new Map<string, string>();
  for (const file of filesOf(project)) {
    const blob = store.blob(file);
    if (blob) paths.set(file.id, folder.add(blob, file.name));
  }
  const { tag, css } = toEmbed(project, ({ id }) => paths.get(id));

  await preview.ready.catch(() => undefined);
  const [poster, type] = project.transparent ? ['poster.png', 'image/png'] : ['poster.jpg', 'image/jpeg'];
  // A shader that has never run has no picture.
  if (preview.pipeline) folder.set(poster, await preview.toBlob(type, POSTER_QUALITY));
  // Content is what shows until the first frame, and a poster would be downloaded only to lie behind it.
  const shown = { ...tag, attributes: { ...tag.attributes, poster: !project.content && folder.has(poster) && poster } };

  const manifest = await loadManifest();
  const chunks = chunksFor(tag, preview.pipeline, manifest);
  // Any page may need the controls: for the play button under reduced motion, or to show a slow download.
  for (const path of new Set([manifest.script, ...chunks, ...manifest.features.controls, 'LICENSES.txt'])) {
    folder.set(path, await libraryFile(path, signal));
  }
  const html = pageHtml(project, { tag: shown, css }, backdropOf(preview), moduleHtml('', chunks));
  folder.set('index.html', new Blob([html]));
  return { blob: await folder.zip(), outside };
}
