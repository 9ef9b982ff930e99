// Who is compared, and Node's side of a page that runs one of them.
import { OTHER } from './builds.mjs';
import { figure } from './report.mjs';
import { SETTLING_FRAMES } from './workloads.js';

export const OURS = 'shader-canvas';
export const BARE = 'bare WebGL2 loop';
export const SHARED = 'image-effect-renderer, shared context';

/** Each `module` in contenders/ exports `mount(box, passes, size, options)`. A `script` runs before it. */
export const CONTENDERS = {
  [OURS]: { module: 'shader-canvas', script: '/dist/shader-canvas.js' },
  [OTHER]: { module: 'shader-canvas', script: '/other/shader-canvas.js' },
  [BARE]: { module: 'bare' },
  'shader-doodle': { module: 'shader-doodle', package: 'shader-doodle' },
  glslCanvas: { module: 'glsl-canvas', package: 'glslCanvas' },
  'image-effect-renderer': { module: 'image-effect-renderer', package: '@mediamonks/image-effect-renderer' },
  [SHARED]: { module: 'image-effect-renderer', options: { useSharedContext: true } },
  shaderpad: { module: 'shaderpad', package: 'shaderpad' },
};

export const PEERS = Object.keys(CONTENDERS).filter((name) => CONTENDERS[name].package);
export const EVERYONE = [OURS, BARE, ...PEERS];

/** These contenders, and the build at `--dist` if there is one. */
export const withOther = (bench, names) => (bench.builds[OTHER] ? [...names, OTHER] : names);

/** Of 255. It allows for rounding, and for feedback that is a frame behind. */
const PICTURE_TOLERANCE = 2;

export const mapNames = (names, valueOf) => Object.fromEntries(names.map((name) => [name, valueOf(name)]));

/** The name with the lowest score, and that score. */
export const lowest = (names, score) => names.map((name) => [name, score(name)]).sort((a, b) => a[1] - b[1])[0];

export const times = (ratio) => `${figure(ratio)}×`;

/** A tab with a contender's script fetched but not run. `call` runs a method of page-stage.js there. */
export async function prepare(bench, name) {
  const { module, script, options } = CONTENDERS[name];
  const url = await bench.bundle(`${script ? `import '${script}';` : ''}export * from './contenders/${module}.js';`);
  const scripts = script ? [url, script] : [url];
  const { page, requests } = await bench.open(`
    <script type="module" src="${await bench.bundle(`import './lib/page-stage.js';`)}"></script>
    ${scripts.map((href) => `<link rel="modulepreload" href="${href}">`).join('')}<body>`);
  await page.evaluate((all) => {
    const arrived = (href) => performance.getEntriesByName(new URL(href, location).href).length;
    return new Promise(function poll(done) {
      if (all.every(arrived)) done();
      else setTimeout(poll, 5, done);
    });
  }, scripts);

  // A peer may throw when the browser takes its contexts. The picture check catches a peer that is set up wrongly.
  const failure = new Promise((_, reject) => name === OURS && page.once('pageerror', reject));
  failure.catch(() => {});
  async function call(method, ...args) {
    await page.bringToFront();
    const result = page.evaluate((key, values) => window.stage[key](...values), method, args);
    return Promise.race([result, failure]).catch((cause) => {
      throw new Error(`${name}, in ${method}: ${cause.message}`, { cause });
    });
  }
  return { page, requests, scripts, call, start: (scene) => call('start', url, { ...scene, options }) };
}

/** Runs `use` on a tab for each name, each showing `scene` (`passes`, `size`, `count`) and held after some frames. */
export async function withStages(bench, names, scene, use) {
  const stages = {};
  try {
    for (const name of names) {
      stages[name] = await prepare(bench, name);
      await stages[name].start(scene);
      await stages[name].call('settle', scene.frames ?? SETTLING_FRAMES);
    }
    return await use(stages);
  } finally {
    await Promise.all(Object.values(stages).map(({ page }) => page.close()));
  }
}

/** Throws unless each stage shows what the first one does, in a square of `size` pixels at `corner`. */
export async function checkPictures(stages, size, corner = { x: 0, y: 0 }) {
  let reference;
  for (const [name, { page, call }] of Object.entries(stages)) {
    await page.bringToFront();
    const clip = { ...corner, width: size, height: size };
    const options = { clip, encoding: 'base64', captureBeyondViewport: false, optimizeForSpeed: true };
    const pixels = await call('decode', await page.screenshot(options));
    reference ??= pixels;
    if (new Set(pixels).size < 16) throw new Error(`${name} shows a flat picture.`);
    const worst = pixels.reduce((most, value, i) => Math.max(most, Math.abs(value - reference[i])), 0);
    if (worst > PICTURE_TOLERANCE)
      throw new Error(`${name} differs from ${Object.keys(stages)[0]} by ${worst} of 255.`);
  }
}

/** Frames a second for each living element, by the library's own loop. */
export async function frameRate(stage, ms) {
  const { frames, seconds, alive } = await stage.call('play', ms);
  return frames / alive / seconds;
}

/** Processor time of the page's main thread while the library plays: in all tasks, and in script. */
export async function mainThread(stage, ms) {
  if (!stage.session) {
    stage.session = await stage.page.createCDPSession();
    await stage.session.send('Performance.enable', { timeDomain: 'threadTicks' });
  }
  async function read() {
    const { metrics } = await stage.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
  }
  // Starting and stopping are no part of a steady frame.
  await stage.call('setHeld', false);
  await stage.call('watch', 100);
  const before = await read();
  const { frames, seconds } = await stage.call('watch', ms);
  const after = await read();
  await stage.call('setHeld', true);
  return {
    frames,
    seconds,
    task: after.TaskDuration - before.TaskDuration,
    script: after.ScriptDuration - before.ScriptDuration,
  };
}
