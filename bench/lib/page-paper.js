// The page's side of the comparison with Paper's shaders. Node reaches it as `window.compare`.
import { readBack, spy } from './page-gl.js';
import * as paper from '@paper-design/shaders-react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import '/dist/shader-canvas.js';

const FRAME_MS = 1000 / 60;
const PATIENCE_MS = 60_000;

/** Too little to see, and enough to count as a change. */
const NUDGE = 1e-4;

/** A mark with a hole and a thin stroke, as a PNG with transparency. */
function drawLogo([width, height]) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.lineWidth = height / 6;
  context.arc(0.4 * width, 0.5 * height, 0.28 * height, 0, 2 * Math.PI);
  context.stroke();
  context.fillRect(0.68 * width, 0.15 * height, 0.02 * width, 0.7 * height);
  return context.canvas.toDataURL();
}

/** The draw calls that an action makes, and the context that it drew on. */
function watchDraws(action) {
  const seen = { draws: 0 };
  const stop = spy(/^draw(Arrays|Elements)/, (name, gl) => Object.assign(seen, { gl, draws: seen.draws + 1 }));
  action();
  stop();
  return seen;
}

async function mountOurs(preset, picture, [width, height]) {
  const element = document.createElement('shader-canvas');
  const attributes = { preset, width, height, resolution: `${width}x${height}`, paused: '', loading: 'eager' };
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (picture) element.append(Object.assign(new Image(), { src: picture, alt: '' }));
  await document.body.appendChild(element).ready;
  element.step(2);
  const remove = () => element.remove();
  if (watchDraws(() => element.step()).draws) return { draw: () => element.step(), remove };

  // Paper draws whenever it is told to, so a preset that rests has all of its sliders moved before every frame.
  const sliders = element.pipeline.uniforms.filter(({ type = 'float', value }) => type === 'float' && value > 0);
  let frame = 0;
  function draw() {
    const factor = 1 - NUDGE * (1 + (frame++ % 2));
    for (const { name, value } of sliders) element.setUniform(name, value * factor);
    element.step();
  }
  return { draw, remove, forced: true };
}

async function mountPaper(component, picture, [width, height]) {
  const box = document.body.appendChild(document.createElement('div'));
  const root = createRoot(box);
  const props = { speed: 0, minPixelRatio: 1, style: { width, height }, ...(picture && { image: picture }) };
  // A logo is prepared on the processor first. Without this, Paper would draw with no logo meanwhile.
  if (picture?.startsWith('data:')) props.suspendWhenProcessingImage = true;
  root.render(createElement(paper[component], props));
  const deadline = performance.now() + PATIENCE_MS;
  while (box.firstElementChild?.paperShaderMount?.canvasElement.width !== width) {
    if (performance.now() > deadline) throw new Error(`Paper's ${component} did not start.`);
    await new Promise((done) => setTimeout(done, 10));
  }
  let frame = 0;
  return {
    draw: () => box.firstElementChild.paperShaderMount.setFrame(++frame * FRAME_MS),
    remove() {
      root.unmount();
      box.remove();
    },
  };
}

/** Returns a function that times a batch, once it is sure that a frame really draws at this size. */
function timer(name, { draw }, size, batchMs) {
  const { gl } = watchDraws(draw);
  if (!gl || `${[gl.drawingBufferWidth, gl.drawingBufferHeight]}` !== `${size}`)
    throw new Error(`${name} does not draw at ${size.join('×')}.`);
  readBack(gl);
  return () => {
    const started = performance.now();
    let frames = 0;
    for (; frames < 2 || performance.now() - started < batchMs; frames++) {
      draw();
      readBack(gl);
    }
    return (performance.now() - started) / frames;
  };
}

/** Milliseconds a frame for a preset and its counterpart, which take turns to go first. */
window.compare = async ({ preset, component, content, size, batchMs, rounds }) => {
  const picture = content === 'logo' ? drawLogo(size) : content;
  const [ours, theirs] = [await mountOurs(preset, picture, size), await mountPaper(component, picture, size)];
  const timers = [timer(preset, ours, size, batchMs), timer(component, theirs, size, batchMs)];
  // The first frames also pay for compiling and for the tab's start.
  for (const time of [...timers, ...timers]) time();
  const samples = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) samples[side].push(timers[side]());
  }
  ours.remove();
  theirs.remove();
  return { samples, forced: ours.forced };
};
