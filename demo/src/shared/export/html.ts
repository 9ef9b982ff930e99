/** A project as HTML: to paste into a page, or as a page of its own. */
import { aspectOf, filesOf, type Project } from '../../playground/model/project.js';
import { type Embed, type Locate, toEmbed } from '../../playground/model/to-markup.js';
import type { FileStore } from '../../playground/storage/file-store.js';
import { escapeHtml, toHtml } from '../markup.js';
import { SINGLE_SCRIPT } from '../site-url.js';
import { fetchBlob, gather, portable } from './addresses.js';

/** It holds for the whole page, so it passes over any element that has content, which keeps its own place. */
const RESERVING_RULE = `shader-canvas:not(:defined, :has(img, video, svg, h1, h2, h3, h4, h5, h6, [slot='content'])) {
  display: block;
  aspect-ratio: 16 / 9;
}`;

const toDataUrl = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

/** Writes dropped files into the markup. One that is missing has the same stand-in as in the preview. */
export async function inlineFiles(project: Project, store: FileStore): Promise<Locate> {
  const urls = new Map<string, string>();
  for (const file of filesOf(project)) {
    const blob = store.blob(file);
    if (blob) urls.set(file.id, await toDataUrl(blob));
  }
  return ({ id }) => urls.get(id);
}

/** Names dropped files, which are to be put beside the page. */
export const byName: Locate = ({ name }) => encodeURIComponent(name);

function credit({ title, author, link }: Project): string {
  if (!author) return '';
  const name = escapeHtml(title);
  const work = link && /^https?:\/\//i.test(link) ? `<a href="${escapeHtml(link)}">${name}</a>` : name;
  return `\n<p>${work} by ${escapeHtml(author)}</p>`;
}

function styleHtml(...rules: string[]): string {
  const text = rules.filter(Boolean).join('\n');
  return text && `<style>\n${text.replaceAll('</', '<\\/').replace(/^/gm, '  ')}\n</style>\n`;
}

/** All that a page needs but the script. Content, or a shape in the element's `style`, keeps its place with no rule. */
export function embedHtml(project: Project, locate: Locate): string {
  const { tag, css } = toEmbed(portable(project), locate);
  const hasShape = tag.attributes.style || tag.children?.some(({ name }) => !name.startsWith('shader-'));
  return styleHtml(hasShape ? '' : RESERVING_RULE, css) + toHtml(tag) + credit(project);
}

/** The module script, and the preloads that save a round trip. The paths are relative to `folder`. */
export const moduleHtml = (folder: string, chunks: string[]): string =>
  [
    toHtml({ name: 'script', attributes: { type: 'module', src: `${folder}shader-canvas.js` } }),
    ...chunks.map((chunk) => toHtml({ name: 'link', attributes: { rel: 'modulepreload', href: folder + chunk } })),
  ].join('\n');

/** A shader with no shape of its own fills the window. Any other is as large as fits. */
export function pageHtml(project: Project, { tag, css }: Embed, backdrop: string, scripts: string): string {
  const place =
    project.content || project.aspect
      ? `display: block; width: min(100vw, 100dvh * ${aspectOf(project)});`
      : 'position: fixed; inset: 0;';
  const rules = `body { display: grid; place-items: center; min-height: 100dvh; margin: 0; background: ${tag.attributes.transparent ? backdrop : '#000'}; }
shader-canvas { ${place} }
shader-canvas:not(:defined) > :is(img, video) { display: block; box-sizing: border-box; width: 100%; height: 100%; object-fit: cover; }
p { position: fixed; top: 0; left: 0; margin: 0; padding: 8px 12px; background: #000b; color: #fff; font: 14px system-ui, sans-serif; }
a { color: inherit; }`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(project.title)}</title>
<link rel="icon" href="data:,">
${styleHtml(rules, css)}${scripts}
${toHtml(tag)}${credit(project)}
</html>
`;
}

export interface Page {
  blob: Blob;
  /** What could not be put into it. */
  outside: string[];
}

/** One file that needs nothing else. */
export async function offlinePage(
  given: Project,
  store: FileStore,
  backdrop: string,
  signal: AbortSignal,
): Promise<Page> {
  const { project, outside } = await gather(given, toDataUrl, signal);
  const script = new Blob([await fetchBlob(SINGLE_SCRIPT, signal)], { type: 'text/javascript;charset=utf-8' });
  // As a data: URL, since the script's text could not stand between script tags unchanged.
  const scripts = `<script defer src="${await toDataUrl(script)}"></script>`;
  const html = pageHtml(project, toEmbed(project, await inlineFiles(project, store)), backdrop, scripts);
  return { blob: new Blob([html], { type: 'text/html' }), outside };
}
