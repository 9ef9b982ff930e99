// Helpers that work both in a browser and in Node.

export function expectClose(actual, expected, tolerance, label = '') {
  const fail = (message) => {
    throw new Error(`${label} ${message}`.trim());
  };
  if (actual.length !== expected.length) fail(`length is ${actual.length}, not ${expected.length}`);
  const at = [...expected].findIndex((value, i) => !(Math.abs(actual[i] - value) <= tolerance));
  if (at >= 0) fail(`[${at}] is ${actual[at]}, not within ${tolerance} of ${expected[at]}`);
}

/** A repeatable stream of numbers in [0, 1). */
export function seeded(seed) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}
