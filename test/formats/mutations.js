// Seeded mutations of valid inputs, for tests in a browser and in Node.
import { ShaderError } from '../../src/runtime/errors.js';
import { seeded } from '../support/numbers.js';

const PIECES = [
  ...'"\'\\\n\0#{}[]()<>&;:,.-*/–“’\u00a0\u200b\ud800×©',
  ...'// /* */ {} &lt; &#0; &#x110000; &amp; <p> <br> </script> <em> __proto__ 1e999 null self ../ file:// http://['.split(
    ' ',
  ),
  ...['#include "a.glsl"', '#include <', '#iChannel', '#iUniform ', 'uniform ', 'out vec4 ', 'void main()'],
];

export const pick = (random, list) => list[Math.floor(random() * list.length)];

/** Cuts, copies and inserts, a few times over. */
export function mutate(random, text) {
  for (let edits = 1 + random() * 3; edits >= 1; edits--) {
    const at = Math.floor(random() * text.length);
    const from = Math.floor(random() * text.length);
    const inserted = pick(random, ['', pick(random, PIECES), pick(random, PIECES), text.slice(from, from + 20)]);
    text = text.slice(0, at) + inserted + text.slice(at + pick(random, [0, 0, 1, 1, 8, 1e3]));
  }
  return text;
}

/** Runs `attempt` many times, and checks that some tries pass and some are refused. */
export async function survives(seed, count, attempt) {
  const random = seeded(seed);
  let refused = 0;
  for (let i = 0; i < count; i++) {
    try {
      await attempt(random);
    } catch (error) {
      if (!(error instanceof ShaderError)) throw new Error(`Try ${i}: ${error.stack}`, { cause: error });
      if (/undefined|NaN|\[object/.test(error.message))
        throw new Error(`Try ${i} says: ${error.message}`, { cause: error });
      refused++;
    }
  }
  if (refused < count / 50 || refused > count - count / 50) throw new Error(`${refused} of ${count} were refused.`);
}

export const OLD_CODE = `#version 100
uniform float time; uniform vec2 iResolution; varying vec2 vUv;
float t = time, sample = 1.;
void main() { if (t &lt; 2. – 1.) gl_FragColor = texture2D(iChannel0, vUv) + iGlobalTime; }`;
