// For suites that run this build beside another.

export const THIS = 'This build';
export const OTHER = 'The other build';

export const scriptTag = (base) => `<script type="module" src="${base}shader-canvas.js"></script>`;

export const presetsOf = (bench, base) =>
  bench.inPage('', async (url) => (await import(url)).presetNames(), `${base}shader-canvas.js`);

/**
 * In the page. Adds an element, and finds the longest time between two runs of a timer that is always due, until
 * `seconds` are over or the element pauses by itself. Then it can time a full-size frame.
 */
export async function watchStalls(markup, seconds, timeFrame) {
  await customElements.whenDefined('shader-canvas');
  const started = performance.now();
  const result = { stall: 0, ready: NaN, paused: NaN };
  document.body.style.margin = 0;
  document.body.innerHTML = markup;
  const element = document.body.firstElementChild;
  element.ready.then(() => (result.ready = performance.now() - started));
  for (let last = started; last < started + seconds * 1000 && isNaN(result.paused);) {
    await new Promise((done) => setTimeout(done));
    const now = performance.now();
    result.stall = Math.max(result.stall, now - last);
    if (element.paused && !markup.includes(' paused')) result.paused = now - started;
    last = now;
  }
  if (!timeFrame) return result;
  element.pause();
  element.resolution = '1280x720';
  await element.ready;
  element.step();
  await element.readPixels();
  const before = performance.now();
  element.step();
  await element.readPixels();
  return { ...result, frame: performance.now() - before };
}
