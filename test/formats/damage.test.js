import { expect } from '@open-wc/testing';
import { autop } from '@wordpress/autop';
import MarkdownIt from 'markdown-it/browser';
import { decodeText } from '../../src/formats/encoding.js';
import { pixel, place, script, still, until } from '../helpers.js';
import { ascii, join } from '../inputs/files.js';
import { expectColor, expectError, inline, open, shows } from './support.js';

const CODE = `// A comment with "quotes", a <b>tag</b> & it's end
#define HALF .5

float pick(float a, float b) {
  float c = a*b*2.0, _x = 1., y_ = 0.;

  if (a < HALF && b > 1.0) return float(c) - _x + y_;

  return 0.;
}

/*
 * A block comment.
 */
void mainImage(out vec4 o, in vec2 p) {
  int n = 0, bits = 6 & 3;
  for (int i = 3; i > 0; i--) n += 2;

  o = vec4(pick(.25, 20.), n, bits<<2, 255) / 255.;
}`;
const RGB = [9, 6, 8];

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const indent = (text, spaces) => text.replace(/^(?=.)/gm, ' '.repeat(spaces));
const page = (code, spaces = 0) =>
  still(`\n${indent(`<script type="x-shader/x-fragment">\n${code}\n</script>`, spaces)}\n`);

describe("code that the page's software has changed", () => {
  for (const [what, damage] of Object.entries({
    'WordPress ampersands': (code) => code.replaceAll('&', '&#038;'),
    escaping: escape,
    'escaping twice': (code) => escape(escape(code)),
    'numbers for all punctuation': (code) =>
      code.replace(/[<>&=(*]/g, (mark) => `&#x${mark.charCodeAt(0).toString(16)};`),
    'rarer names': (code) => code.replace(/[(*+]/g, (mark) => ({ '(': '&lpar;', '*': '&ast;', '+': '&plus;' })[mark]),
    '&nbsp; and <br> for white space': (code) => code.replaceAll('  ', '&nbsp; ').replaceAll('\n', '<br>'),
    'no-break, thin and ideographic spaces': (code) => code.replace(/ /g, (_, i) => '\u00a0\u2009\u202f\u3000'[i % 4]),
    'invisible characters': (code) =>
      code.replace(/[a/]/g, (a, i) => a + '\u200b\ufeff\u00ad\u2060\u200e\ufe0f'[i % 6]),
    'smart dashes': (code) => code.replace('--', '–').replace(' - ', ' – '),
    'UTF-8 read as Windows-1252': (code) =>
      new TextDecoder('windows-1252').decode(
        new TextEncoder().encode(code.replace('--', '–').replaceAll(' ', '\u00a0')),
      ),
    'smart dashes as entities': (code) => code.replace('--', '&#8212;').replace(' - ', ' &minus; '),
    'full-width punctuation': (code) => code.replaceAll(';', '；').replaceAll(',', '，').replaceAll('(', '（'),
  })) {
    it(`runs after ${what}, and keeps its line numbers`, async () => {
      await expectColor(inline(damage(CODE)), RGB);
      await expectError(inline(damage(CODE.replace('return 0.', 'return oops'))), { line: 9, message: /oops/ });
    });
  }

  for (const [what, render] of Object.entries({
    'markdown-it': (text) => new MarkdownIt({ html: true }).render(text),
    'markdown-it with smart punctuation and breaks': (text) =>
      new MarkdownIt({ html: true, typographer: true, breaks: true, linkify: true }).render(text),
    'WordPress autop': autop,
  })) {
    for (const spaces of [0, 2, 4]) {
      it(`runs after ${what}, indented by ${spaces}`, async () => {
        // A script whose end tag was escaped runs on to the next one, and takes the page between with it.
        await expectColor(place(render(`Before.\n\n${page(CODE, spaces)}\n\nIt's after.\n`)), RGB);
      });
    }

    it(`keeps its line numbers after ${what}`, () =>
      expectError(place(render(page(CODE.replace('return 0.', 'return oops')))), { line: 9, message: /oops/ }));

    it(`is still a pipeline after ${what}`, async () => {
      const markup = still(`
<shader-pass name="a">
<script type="x-shader/x-fragment">\n${CODE}\n</script>
</shader-pass>

<shader-pass>
<shader-channel type="keyboard" />
<shader-channel pass="a" />
${script(shows('texture(iChannel1, p).rgb * 255.'))}
</shader-pass>\n`);
      await expectColor(place(render(markup)), RGB);
    });
  }

  it('gets back the backslashes of a macro from Markdown, and says when a list has eaten an operator', async () => {
    const render = (code) => place(new MarkdownIt({ html: true }).render(page(`// Top.\n\n${code}\n${shows('SUM')}`)));
    await expectColor(render('#define SUM 1 + \\\n  2 + \\\n  4'), [7, 7, 7]);
    await expectError(render('const int SUM = 1\n  + 2;'), { message: /put HTML into the code/ });
  });

  it('runs inside a code fence', () => expectColor(inline(`\`\`\`glsl\n${CODE}\n\`\`\``), RGB));

  it('reads each dash by its neighbours', async () => {
    const code = `void mainImage(out vec4 o, vec2 p) {
  int a = 20, b = 9, c = –2;
  a–; –a; if (a > 0) –a; else –a;
  b –= 1;
  c = a– – abs(c) + b–c;
  o = vec4(a, b, float(c) – 1e–9 + 2. × –sign(–iResolution.x), 255) / 255.;
}`;
    await expectColor(inline(code), [16, 8, 27]);
  });

  it('names a character that it cannot read, and its line', async () => {
    const message = /"–" \(U\+2013\).*"-" or "--"/;
    await expectError(inline(`int f(int a) {\n  return 3 * –a;\n}\n${shows('0')}`), { message, line: 2 });
    await expectError(inline(`// π\nfloat x = 2. * π;\n${shows('0')}`), { message: /"π" \(U\+03C0\)/, line: 2 });
  });

  it('says when the HTML parser has eaten a comparison', async () => {
    const markup = still('<shader-pass>//\nfloat f(int n) { for (int i = 0; i<n; i++) {} }</shader-pass>');
    await expectError(place(markup), { message: /start of a tag.*<script>/, line: 2 });
  });
});

describe('code in an element @engines', () => {
  const lines = escape(CODE).split('\n');
  const highlight = (line) => line.replace(/\b(float|vec4)\b/g, '<span class="type">$1</span>');
  for (const [what, listing] of Object.entries({
    'highlighted spans': `<pre id="listing"><code>${lines.map(highlight).join('\n')}</code><button>Copy</button></pre>`,
    'numbered lines': `<pre id="listing">${lines.map((line, i) => `<span class="ln">${i}</span>${line}`).join('\n')}</pre>`,
    'line breaks': `<p id="listing">${lines.join('<br>')}</p>`,
    'a block a line': `<div id="listing">${lines.map((line) => `<div>${line || '<br>'}</div>`).join('')}</div>`,
    'a template': `<template id="listing">${escape(CODE)}</template>`,
    'a textarea': `<textarea id="listing">${CODE}</textarea>`,
  })) {
    it(`is read from ${what}`, async () => {
      const element = await expectColor(place(listing + still('', 'src="#listing"')), RGB);
      expect(element.pipeline.passes[0].code.trim()).to.equal(CODE);
    });
  }

  it('is followed as it is edited', async () => {
    const element = place(`<pre id="listing">${shows('<span>1</span>')}</pre>${still('', 'src="#listing"')}`);
    await expectColor(element, [1, 1, 1]);
    document.querySelector('#listing span').textContent = '2';
    await until(async () => (await pixel(element))[0] === 2);
  });

  it('is found inside a self-closed channel, and apart from the fallback', async () => {
    const children = `<p slot="fallback">No WebGL.</p><shader-channel type="keyboard" />${shows('3')}`;
    await expectColor(place(still(children)), [3, 3, 3]);
  });
});

describe('a file', () => {
  const wide = (text, width, littleEndian) => {
    const view = new DataView(new ArrayBuffer(text.length * width));
    [...text].forEach((unit, i) => view[`setUint${width * 8}`](i * width, unit.charCodeAt(0), littleEndian));
    return new Uint8Array(view.buffer);
  };
  const commented = (bytes) => (text) => join(ascii('// '), bytes, ascii(text.replace(/^.*/, '')));
  for (const [what, encode] of Object.entries({
    'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'CR alone': (text) => text.replaceAll('\n', '\r'),
    'UTF-16LE': (text) => wide(`\ufeff${text}`, 2, true),
    'UTF-16BE with no mark': (text) => wide(text, 2, false),
    'UTF-32': (text) => wide(`\ufeff${text}`, 4, true),
    'GBK that ends a comment with the byte of a backslash': commented([0xd6, 0xd0, 0xce, 0xc4, 0xd5, 0x5c]),
    'Shift JIS that does': commented([0x83, 0x65, 0x83, 0x58, 0x83, 0x67, 0x95, 0x5c]),
    'Windows-1252 in comments and code': (text) =>
      ascii(
        text
          .replace('end', 'caf\xe9')
          .replace(/float /g, 'float\xa0')
          .replace(' - ', ' \x96'),
      ),
    'zeros at its end': (text) => `${text}\0\0\0`,
  })) {
    it(`gives the same picture and lines with ${what}`, async () => {
      await expectColor(open({ 'a.glsl': encode(CODE) }), RGB);
      await expectError(open({ 'a.glsl': encode(CODE.replace('return 0.', 'return oops')) }), { line: 9 });
    });
  }

  it('keeps the words of its code page', () => {
    expect(decodeText(ascii('"\xcc\xec\xbf\xd5.jpg"'))).to.equal('"天空.jpg"');
    expect(decodeText(ascii('\x83\x65\x83\x58\x83\x67'))).to.equal('テスト');
    expect(decodeText(ascii('na\xefve \x93caf\xe9s\x94'))).to.equal('naïve “cafés”');
    expect(decodeText(ascii('// \xec\xe8\xf0\n'))).to.equal('// мир\n');
    expect(decodeText(join(new TextEncoder().encode('天空盒 '), [0xff]))).to.equal('天空盒 \ufffd');
  });
});
