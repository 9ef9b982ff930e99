// llms.txt, in the package and on the site.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { filesIn } from '../../demo/build/files.mjs';
import { manual } from '../../demo/build/manual.mjs';
import { DIST, ROOT } from '../support/index.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const namesIn = (text) => Array.from(text.matchAll(/^- `([\w-]+)`/gm), ([, name]) => name);

describe('llms.txt', () => {
  const text = read(DIST, 'llms.txt');
  const section = (title) => text.split(/^## /m).find((each) => each.startsWith(`${title}\n`));

  it('has a title, a summary, and every attribute and event under its own tag', () => {
    assert.match(text, /^# shader-canvas\n\n> \w/);
    assert.doesNotMatch(text, /\bundefined\b[,.)]|\[object /);
    const declarations = JSON.parse(read(ROOT, 'custom-elements.json')).modules.flatMap((each) => each.declarations);
    const elements = declarations.filter(({ tagName }) => tagName);
    assert.equal(elements.length, 4);
    for (const { tagName, attributes, events = [] } of elements) {
      const listed = namesIn(section(`<${tagName}>`));
      for (const { name } of [...attributes, ...events]) assert.ok(listed.includes(name), `${name} of <${tagName}>`);
    }
    assert.match(section('<shader-canvas>'), /^- `loading`: .* One of `eager`, `lazy`\. Default: `lazy`\.$/m);
  });

  it('lists the presets that were built, with what each takes', () => {
    const { presets } = JSON.parse(read(DIST, 'manifest.json'));
    assert.deepEqual(namesIn(section('Presets')).sort(), Object.keys(presets).sort());
    assert.match(text, /^- `halftone`: .* Takes content\. Looks: `newsprint`.* `size` \([\w ]+: [\d.]+, \d+ to \d+\)/m);
    assert.doesNotMatch(text, /^- `mesh`: .*Takes content/m);
  });

  it('is at the root of the site, with a link to each page of the manual', () => {
    const files = new Map(manual(filesIn(join(ROOT, 'docs'), 'docs/')));
    const onSite = files.get('llms.txt');
    assert.ok(onSite.startsWith(text));
    const links = Array.from(onSite.slice(text.length).matchAll(/\]\((.+)\)$/gm), ([, path]) => path);
    assert.deepEqual(
      links,
      [...files.keys()].filter((path) => path.endsWith('.html')),
    );
  });
});
