import { createOpener } from '../inputs/open.js';
import { toShaderError } from '../runtime/errors.js';
import type { InputOpener } from '../runtime/input.js';
import { delay, onAbort } from '../runtime/lifetime.js';
import { wholePixel } from '../runtime/playback/mouse.js';
import { progressOf } from './downloads.js';
import { fractionsOf } from './controllers/pointer-controller.js';
import type { Mount } from './mount.js';

const openers = new WeakMap<Mount, InputOpener>();

/** An element that takes keys has the focus itself, and so needs a role and a name of its own. */
function nameIfFocusable({ pipeline, host: { internals } }: Mount, label?: string): void {
  const takesKeys = pipeline?.passes.some((pass) => pass.channels?.some(({ type }) => type === 'keyboard'));
  internals.role = takesKeys ? 'application' : null;
  internals.ariaLabel = takesKeys ? label || 'Interactive picture' : null;
}

function isAboutToDraw(mount: Mount): boolean {
  const { keeper } = mount.player;
  // A lost scene that is being built again waits for no size.
  const reviving = keeper.order && !keeper.scene && !mount.host.readiness.pending;
  return !mount.signal.aborted && (reviving || mount.findSize());
}

/** `waiting` is called, and emptied, whenever the mount may have changed. */
async function untilAboutToDraw(mount: Mount, waiting: (() => void)[], signal: AbortSignal): Promise<void> {
  let resume = (): void => {};
  onAbort(signal, () => resume());
  while (!signal.aborted && !isAboutToDraw(mount)) {
    await new Promise<void>((done) => waiting.push((resume = done)));
    await delay();
  }
  signal.throwIfAborted();
}

/** Opens inputs on behalf of a mount. */
export function openerOf(mount: Mount): InputOpener {
  const { element, view, warn } = mount.host;
  const { player } = mount;
  const { mouse, canvasSize } = player.values;
  const waiting: (() => void)[] = [];
  const opener =
    openers.get(mount) ??
    createOpener({
      element,
      mouse,
      canvasSize,
      warn,
      progress: progressOf(mount),
      toPixels: (event) => {
        const [x, y] = fractionsOf(view.stage, event);
        return [wholePixel(x * canvasSize[0]), wholePixel(y * canvasSize[1])];
      },
      pointerMode: () => mount.settings.pointer,
      wake: () => {
        player.wake();
        mount.renderOverlay();
      },
      aboutToDraw: (signal) => untilAboutToDraw(mount, waiting, signal),
      fail: (error) => mount.fail(toShaderError(error)),
    });
  openers.set(mount, opener);
  mount.onRender ??= (label) => {
    nameIfFocusable(mount, label);
    for (const resume of waiting.splice(0)) resume();
  };
  return opener;
}

/** Has a mount count as being in view, and tell of each new picture, until `signal` ends. */
export function lend(mount: Mount, signal: AbortSignal, onDraw: () => void): void {
  const borrower = (): void => onDraw();
  mount.borrowers.add(borrower);
  mount.update();
  onAbort(signal, () => {
    mount.borrowers.delete(borrower);
    mount.update();
  });
}
