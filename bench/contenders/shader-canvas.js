import { mainImage, readsInput, readsSelf } from '../lib/workloads.js';

function passMarkup(pass, i) {
  const source = readsSelf(pass) ? i : readsInput(pass) ? i - 1 : undefined;
  const filter = pass.mips ? 'mipmap' : 'nearest';
  const channel = source === undefined ? '' : `<shader-channel pass="p${source}" filter="${filter}"></shader-channel>`;
  return pass.url
    ? `<shader-pass name="p${i}" src="${pass.url}">${channel}</shader-pass>`
    : `<shader-pass name="p${i}">${channel}<script type="x-shader/x-fragment">${mainImage(pass)}</script></shader-pass>`;
}

export function mount(box, passes, size) {
  box.innerHTML = `<shader-canvas width="${size}" height="${size}" resolution="${size}x${size}">
    ${passes.map(passMarkup).join('')}</shader-canvas>`;
  const element = box.firstElementChild;
  element.addEventListener('shader-error', (event) => reportError(event.error));
  return {
    frames: () => element.frame,
    // The element's own loop skips a frame while the GPU is behind, so a batch asks for each frame by name.
    step: () => element.step(),
    hold: () => element.pause(),
    release: () => element.play(),
  };
}
