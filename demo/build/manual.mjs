// Renders README.md and docs/*.md as the site's manual.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { DIST, ROOT } from './files.mjs';
import { withLayout } from './layout.mjs';
import { escapeHtml, headingsOf, markdown } from './markdown.mjs';

/** Pages that are not listed come after these. */
const ORDER = `index your-content presets composer exports embedding wordpress frameworks importing playground
  elements controls inputs behaviour library lighting performance`.split(/\s+/);

/** Where a file of the repository is in the site. */
const sitePath = (source) =>
  source === 'README.md' ? 'docs/index.html' : source.replace(/\.md$/, '.html').replace(/^demo\//, '');

const rank = ({ path }) => ORDER.indexOf(posix.basename(path, '.html')) + 1 || ORDER.length + 1;

/** Points links and pictures at the site's files. A link to source code has nowhere to go, and keeps only its text. */
function relink(html, source) {
  return html.replace(/(<(?:a|img)\b[^>]*?) (href|src)="(?![\w+-]+:|#)([^"#]+)([^"]*)"/g, (_, tag, name, url, hash) => {
    const target = posix.join(posix.dirname(source), url);
    if (!/^(README\.md$|docs\/|demo\/(media|examples)\/.)/.test(target)) return tag;
    return `${tag} ${name}="${posix.relative('docs', sitePath(target))}${hash}"`;
  });
}

function readPage(source, text) {
  const tokens = markdown.parse(text, {});
  const headings = headingsOf(tokens);
  for (const { token, id } of headings) token.attrSet('id', id);
  // What may scroll sideways must be in reach of the keyboard.
  const html = markdown.renderer
    .render(tokens, markdown.options, {})
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
    .replaceAll('<pre ', '<pre class="listing" ');
  const title = source === 'README.md' ? 'Getting started' : (headings[0]?.text ?? source);
  return { path: sitePath(source), title: escapeHtml(title), html: relink(html, source) };
}

function render(page, pages) {
  const links = pages.map(
    ({ path, title }) =>
      `<a href="${posix.basename(path)}"${path === page.path ? ' aria-current="page"' : ''}>${title}</a>`,
  );
  const frame = `<!doctype html>
<html lang="en">
  <head>
    <!-- head -->
    <title>${page.title} · shader-canvas</title>
    <link rel="stylesheet" href="../assets/manual.css" />
    <script type="module" src="../assets/manual.js"></script>
  </head>
  <body>
    <!-- header -->
    <div class="manual">
      <nav aria-label="Docs">${links.join('')}</nav>
      <main id="main">${page.html}</main>
    </div>
    <!-- footer -->
  </body>
</html>
`;
  return withLayout(frame, page.path);
}

/** The package's llms.txt, with links to the manual. A build of the script alone has none. */
function llmsFile(pages) {
  const file = join(DIST, 'llms.txt');
  const links = pages.map(({ path, title }) => `- [${title}](${path})\n`).join('');
  return existsSync(file) ? [['llms.txt', `${readFileSync(file, 'utf8')}\n## Manual\n\n${links}`]] : [];
}

/** Takes the files of docs/ and returns those of the manual, both as `[path, content]` pairs. */
export function manual(docs) {
  const isPage = ([path]) => path.endsWith('.md');
  const pages = [['README.md', readFileSync(join(ROOT, 'README.md'))], ...docs.filter(isPage)]
    .map(([source, text]) => readPage(source, String(text)))
    .sort((a, b) => rank(a) - rank(b));
  const rendered = pages.map((page) => [page.path, render(page, pages)]);
  return [...docs.filter((file) => !isPage(file)), ...rendered, ...llmsFile(pages)];
}
