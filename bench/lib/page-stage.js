// The page's side of a comparison: mounts one contender and measures it. Node reaches it as `window.stage`.
import { counts, hold, pump } from './page-clock.js';
import { contexts, liveContexts, readBack, spy, watchMemory } from './page-gl.js';

const PATIENCE_MS = 60_000;
const RUN_UP_MS = 200;

const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
const finish = () => liveContexts().forEach(readBack);

let instances = [];
let memory;

const living = () => instances.filter(({ alive }) => alive?.() ?? true);
const framesDrawn = () => living().reduce((sum, { frames }) => sum + frames(), 0);

async function until(condition) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never true: ${condition}`);
    await sleep(2);
  }
}

function setHeld(value) {
  for (const instance of instances) instance[value ? 'hold' : 'release']?.();
  hold(value);
}

/** Boxes stand in rows, or in a column with `gap` pixels between them. */
function addBoxes({ size, count = 1, gap }) {
  document.body.style.cssText = `margin: 0; display: flex; flex-flow: ${gap ? 'column' : 'wrap'}; gap: ${gap ?? 0}px`;
  return Array.from({ length: count }, () => {
    const box = document.body.appendChild(document.createElement('div'));
    box.style.cssText = `width: ${size}px; height: ${size}px; flex: none`;
    return box;
  });
}

/** Resolves once a draw has left colour on a canvas. */
const firstPicture = () =>
  new Promise((done, fail) => {
    setTimeout(fail, PATIENCE_MS, new Error('No picture appeared.'));
    const drawnOn = new Set();
    const stop = spy(/^(draw(Arrays|Elements)|blitFramebuffer)/, (name, gl) => {
      if (gl.getParameter(gl.FRAMEBUFFER_BINDING)) return;
      if (!drawnOn.size) queueMicrotask(look);
      drawnOn.add(gl);
    });
    function look() {
      const coloured = [...drawnOn].some((gl) => readBack(gl)[0]);
      drawnOn.clear();
      if (!coloured) return;
      stop();
      done();
    }
  });

window.stage = {
  /** Runs a script that has already arrived, and mounts it. Returns the milliseconds to the first picture. */
  async start(url, scene) {
    const boxes = addBoxes(scene);
    if (scene.watchMemory) memory = watchMemory();
    const drawn = firstPicture();
    const started = performance.now();
    const { mount } = await import(url);
    instances = boxes.map((box) => mount(box, scene.passes, scene.size, scene.options));
    await drawn;
    return performance.now() - started;
  },

  /** Lets everything in view draw some frames, then holds it. */
  async settle(frames) {
    const inView = (instance) => document.body.children[instances.indexOf(instance)].offsetTop < innerHeight;
    const awaited = instances.filter(inView);
    await until(() => awaited.every((each) => each.frames() >= frames || each.alive?.() === false));
    setHeld(true);
    finish();
  },

  /** Draws frames back to back, with no display to wait for. Returns the milliseconds that each took. */
  batch(frames) {
    const [{ step = pump }] = instances;
    finish();
    const [before, started] = [framesDrawn(), performance.now()];
    for (let i = 0; i < frames; i++) step();
    finish();
    if (framesDrawn() - before !== frames) throw new Error(`Drew ${framesDrawn() - before} frames of ${frames}.`);
    return (performance.now() - started) / frames;
  },

  /** Lets the library run by its own loop, and times it once it is under way. `frames` is the sum over all elements. */
  async play(ms) {
    setHeld(false);
    await sleep(RUN_UP_MS);
    finish();
    const [before, started] = [framesDrawn(), performance.now()];
    await sleep(ms);
    finish();
    const result = { frames: framesDrawn() - before, seconds: (performance.now() - started) / 1000 };
    setHeld(true);
    return { ...result, alive: living().length };
  },

  setHeld,

  /** Waits, and returns the frames drawn meanwhile. */
  async watch(ms) {
    const [before, started] = [framesDrawn(), performance.now()];
    await sleep(ms);
    return { frames: framesDrawn() - before, seconds: (performance.now() - started) / 1000 };
  },

  /** Counts GL calls by name and animation callbacks over some frames or milliseconds, after a moment to start. */
  async count({ frames, ms, scrollTo = 0 }) {
    if (scrollTo) document.body.style.paddingBottom = `${2 * scrollTo}px`;
    window.scrollTo(0, scrollTo);
    setHeld(false);
    await sleep(500);
    const calls = {};
    const [before, callbacks] = [framesDrawn(), counts.callbacks];
    const stop = spy(/./, (name) => (calls[name] = (calls[name] ?? 0) + 1));
    // Asking whether an instance is alive would be a GL call of ours.
    await (ms ? sleep(ms) : until(() => instances.reduce((sum, each) => sum + each.frames(), 0) >= before + frames));
    stop();
    const result = { calls, frames: framesDrawn() - before, callbacks: counts.callbacks - callbacks };
    setHeld(true);
    return result;
  },

  /** How many programs were started before the first question that waits for one. */
  watchLinks() {
    const links = { beforeFirstWait: 0 };
    const stop = spy(/^(linkProgram|get(Program|Shader)Parameter|getUniformLocation)$/, (name, gl, [, query]) => {
      const COMPLETION_STATUS = 0x91b1;
      if (name === 'linkProgram') links.beforeFirstWait++;
      else if (query !== COMPLETION_STATUS) stop();
    });
    window.stage.links = links;
  },

  memory: () => ({ ...memory(), contexts: contexts.size }),

  /** The pixels of a screenshot, which Node has no decoder for. Every seventh is enough. */
  async decode(base64) {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
    context.drawImage(bitmap, 0, 0);
    return [...context.getImageData(0, 0, bitmap.width, bitmap.height).data.filter((_, i) => (i >> 2) % 7 === 0)];
  },
};
