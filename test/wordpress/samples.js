// What the tests type and upload.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/shell.mjs';

export const demoFile = (name) => readFileSync(join(ROOT, 'demo/media', name));

/** Each part of this means something to HTML, to a block's comment, or to one of WordPress's filters. */
export const AWKWARD_TEXT = [
  `</script></template></code><img src=x onerror="window.ran = 1"> --> <!-- /wp:shader-canvas/shader --> ]]>`,
  `"double" 'single' it's -- ... 2x3 (tm) :) [gallery] [shader-canvas preset="sky"] &amp; &#91; a&&b %41 100%`,
  ` Wordpress javascript:alert(1) \\0 \\" $1 é 湖 🌊 i<n \\`,
].join(' ');

/** Paints (51, 102, 153): a loop adds the first number up, and the others go through an array. */
export const AWKWARD_CODE = `// ${AWKWARD_TEXT}.
/*

https://example.invalid/alone-on-its-line

*/
#define  TWO_SPACES\t1
void mainImage(out vec4 o, in vec2 p) {
\tfloat zebrafish = 0., rest[2] = float[](.4, .6);
  for (int i=0, n=4; i<n && n>0; n--) zebrafish += .05;${'  '}
  o = vec4(zebrafish, rest[0], rest[1], 1);
}
`;

/** A Shader block as an API client might store it, with no HTML of its own. */
export function block(attributes, inner) {
  const json = JSON.stringify(attributes).replace(/--|[<>&]/g, (text) =>
    [...text].map((character) => `\\u00${character.charCodeAt(0).toString(16)}`).join(''),
  );
  const opening = `<!-- wp:shader-canvas/shader ${json}`;
  return inner ? `${opening} --><div>${inner}</div><!-- /wp:shader-canvas/shader -->` : `${opening} /-->`;
}

export const hex = (text) => Buffer.from(text).toString('hex');

export const paragraph = (text) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`;

/** A Shadertoy export of one pass, which paints one colour. */
export const exported = (name, color) => ({
  info: { name },
  renderpass: [{ type: 'image', inputs: [], code: `void mainImage(out vec4 o, in vec2 p) { o = vec4(${color}, 1); }` }],
});

/** A post as version 1 of the block stored it. */
export const VERSION_1 = readFileSync(join(import.meta.dirname, 'fixtures/version-1.html'), 'utf8');
