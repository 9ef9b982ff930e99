import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { headingsOf } from '../../demo/build/markdown.mjs';
import { ROOT } from '../support/index.js';
import { DOCUMENTS, tokensOf } from './documents.js';

/** Those of links and pictures, whether written in Markdown or in HTML. */
function urlsIn(token) {
  if (token.type.startsWith('html_'))
    return Array.from(token.content.matchAll(/\b(?:href|src)="([^"]*)"/g), ([, url]) => url);
  return [token.attrGet('href') ?? token.attrGet('src') ?? [], (token.children ?? []).flatMap(urlsIn)].flat();
}

function leadsSomewhere(document, url) {
  const [path, anchor] = url.split('#').map(decodeURIComponent);
  const target = path ? join(dirname(document), path) : document;
  if (path.startsWith('/') || target.startsWith('..') || !existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || headingsOf(tokensOf(target)).some(({ id }) => id === anchor);
}

describe('the docs’ links', () => {
  for (const document of DOCUMENTS) {
    it(`${document} links to files and headings that exist`, () => {
      const relative = tokensOf(document)
        .flatMap(urlsIn)
        .filter((url) => !/^[a-z]+:/.test(url));
      assert.deepEqual(
        relative.filter((url) => !leadsSomewhere(document, url)),
        [],
      );
    });
  }

  it('the README leads to every page', () => {
    const linked = tokensOf('README.md')
      .flatMap(urlsIn)
      .map((url) => url.split('#')[0]);
    assert.deepEqual(
      DOCUMENTS.slice(1).filter((document) => !linked.includes(document)),
      [],
    );
  });
});
