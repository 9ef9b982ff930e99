// The parts that the site's pages share. A page marks their places with comments.
const SECTIONS = [
  ['Gallery', 'index.html#gallery'],
  ['Composer', 'compose.html'],
  ['Playground', 'playground.html'],
  ['Examples', 'index.html#examples'],
  ['Docs', 'docs/index.html'],
];

const head = (root) => `<meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <link rel="icon" href="${root}icon.svg" />`;

function header(root, path) {
  const links = SECTIONS.map(([label, href]) => {
    const current = href === path || (label === 'Docs' && path.startsWith('docs/'));
    const url = path === 'index.html' ? href.replace('index.html#', '#') : root + href;
    return `<a href="${url}"${current ? ' aria-current="page"' : ''}>${label}</a>`;
  });
  return `<header class="site-header">
      <a class="skip" href="#main">Skip to the content</a>
      <a class="brand" href="${root}index.html"><img src="${root}icon.svg" alt="" width="26" height="26" /><span>shader-canvas</span></a>
      <nav aria-label="Site">${links.join('')}</nav>
    </header>`;
}

const footer = (root) => `<footer class="site-footer">
      <p>MIT licence. The site is made with <a href="${root}assets/licences.txt">lit and CodeMirror</a>.</p>
      <p><a href="${root}dist/shader-canvas.all.js" download>Download the script</a></p>
    </footer>`;

/** Fills in `<!-- head -->`, `<!-- header -->` and `<!-- footer -->` for the page at `path`. */
export function withLayout(html, path) {
  const root = '../'.repeat(path.split('/').length - 1);
  const parts = { head, header, footer };
  return html.replace(/<!-- (head|header|footer) -->/g, (_, name) => parts[name](root, path));
}
