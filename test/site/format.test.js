// Seeded properties of the playground's stored format and of the HTML that it writes.
import { expect } from '@open-wc/testing';
import { FormatError, parse, serialize } from '../../demo/src/playground/storage/format.js';
import { readShared, shareLink } from '../../demo/src/playground/storage/link.js';
import { fromPipeline } from '../../demo/src/playground/model/from-pipeline.js';
import { toMarkup } from '../../demo/src/playground/model/to-markup.js';
import { toHtml } from '../../demo/src/shared/markup.js';

const PIECES = [
  '</script>',
  '</SCRIPT ',
  '<script>',
  '<!--',
  '-->',
  '</textarea>',
  '&lt;',
  '&',
  '"',
  "'",
  '\\',
  '\n',
  ' ',
  'é',
  '🎨',
  'a<b',
  '$&',
];

let seed;
const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
const awkwardText = () => Array.from({ length: 1 + below(8) }, () => PIECES[below(PIECES.length)]).join('');
const projectWith = (text) => ({
  title: text,
  passes: [{ name: text, type: 'image', code: text, channels: [] }],
  uniforms: [],
});
const dataOf = async (project) => (await shareLink(project)).split('#share=')[1];

describe('the playground’s formats', () => {
  beforeEach(() => (seed = 1));

  it('writes any text into HTML so that it parses back as the same text', () => {
    for (let i = 0; i < 500; i++) {
      const [alt, code] = [awkwardText(), `x${awkwardText()}x`];
      const html = `${toHtml({ name: 'x-a', attributes: { alt }, code })}<hr>`;
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      expect(body.querySelectorAll('*'), html).to.have.length(3);
      expect(body.firstChild.getAttribute('alt')).to.equal(alt);
      expect(body.firstChild.textContent.trim()).to.equal(code);
    }
  });

  it('keeps every detail of a pipeline through a draft and its HTML', () => {
    const faces = [0, 1, 2, 3, 4, 5].map((face) => `https://example.com/it's_${face}.png`);
    const channel = { redOnly: true, releases: true, clampUnlessPowerOfTwo: true, glFilters: [9985, 9728], faces };
    const pass = {
      bare: true,
      exact: true,
      aliases: { uTime: 'iTime', uAt: [1, -0.5] },
      rest: { when: ['a', 'b'], after: 1.5 },
    };
    const idle = { idleMouse: -1, idleHover: 0.5 };
    const project = fromPipeline({
      ...idle,
      passes: [{ name: 'a', type: 'image', code: '', ...pass, channels: [channel] }],
    });
    const text = serialize({ project });
    expect(JSON.parse(text).version).to.equal(2);
    const { body } = new DOMParser().parseFromString(toHtml(toMarkup(parse(text).project)), 'text/html');
    const details = [...body.querySelectorAll('[details]')].map((element) =>
      JSON.parse(element.getAttribute('details')),
    );
    expect(details).to.deep.equal([{ ...pass, ...idle }, channel]);
  });

  it('carries any text through a link, whatever punctuation follows it', async () => {
    for (let i = 0; i < 20; i++) {
      const project = projectWith(awkwardText());
      expect(await readShared((await dataOf(project)) + ['', '.', ').'][below(3)])).to.deep.equal(project);
    }
  });

  it('never takes a cut or altered link for another project', async () => {
    const project = projectWith(awkwardText());
    const data = await dataOf(project);
    for (let at = 0; at < data.length; at += 1 + below(4)) {
      for (const bad of [data.slice(0, at), `${data.slice(0, at)}A${data.slice(at + 1)}`]) {
        const result = await readShared(bad).catch((error) => error);
        if (!(result instanceof FormatError)) expect(result, bad).to.deep.equal(project);
      }
    }
  });

  for (const version of [1, 2])
    it(`names any field of a format ${version} draft that has the wrong type`, async () => {
      const text = await (await fetch(`/test/site/fixtures/draft-${version}.json`)).text();
      expect(serialize(parse(text))).to.equal(text);
      const root = JSON.parse(text);
      const spoil = (parent, key, path) => {
        const good = parent[key];
        for (const bad of [null, typeof good === 'string' ? 1 : 'text']) {
          parent[key] = bad;
          expect(() => parse(JSON.stringify(root))).to.throw(FormatError, `${path} is not`);
        }
        parent[key] = good;
        if (typeof good === 'object' && key !== 'details')
          for (const inner of Object.keys(good)) spoil(good, inner, `${path}.${inner}`);
      };
      spoil(root, 'project', 'project');
    });
});
