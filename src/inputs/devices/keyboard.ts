/** Shadertoy's keyboard texture: a column for each `keyCode`, and rows for held, just pressed and toggled. */
import * as GL from '../../runtime/gl/gl.js';
import type { Input } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { OpenInput } from '../host.js';
import { allocate, byteStorage } from '../texture.js';

const KEYS = 256;
const [HELD, PRESSED, TOGGLED, RELEASED] = [0, KEYS, 2 * KEYS, 3 * KEYS];
const ON = 255;

/** How many keyboard inputs rely on a `tabindex` that the author did not write. */
const lentTabStops = new WeakMap<HTMLElement, number>();

function makeFocusable(element: HTMLElement, signal: AbortSignal): void {
  const users = (): number => lentTabStops.get(element) ?? 0;
  if (!users() && element.hasAttribute('tabindex')) return;
  if (!users()) element.tabIndex = 0;
  lentTabStops.set(element, users() + 1);
  onAbort(signal, () => {
    lentTabStops.set(element, users() - 1);
    if (!users() && element.tabIndex === 0) element.removeAttribute('tabindex');
  });
}

/** A field or slider inside the element keeps all its keys, and a button or link those that work it. */
function isForControl(event: KeyboardEvent): boolean {
  const [origin] = event.composedPath();
  if (!(origin instanceof HTMLElement) || origin === event.currentTarget) return false;
  return origin.matches('input, textarea, select') || origin.isContentEditable || /^( |Enter)$/.test(event.key);
}

const isForBrowser = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || /^(Tab|Escape|F\d+|Browser.*|ContextMenu)$/.test(event.key);

export const open: OpenInput = async ({ releases }, { gpu, signal }, host) => {
  const { element } = host;
  const rows = releases ? 4 : 3;
  const keys = new Uint8Array(KEYS * 4);
  const storage = byteStorage(gpu, { redOnly: true });
  let stale = false;
  let playing = false;
  const changed = (): void => {
    stale = true;
    host.wake();
  };

  const release = (code: number): void => {
    if (!keys[HELD + code]) return;
    keys[HELD + code] = 0;
    keys[RELEASED + code] = ON;
    changed();
  };
  const releaseAll = (): void => {
    for (let code = 0; code < KEYS; code++) release(code);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const code = event.keyCode;
    if (!(code < KEYS) || isForControl(event)) return;
    if (!isForBrowser(event)) event.preventDefault();
    if (keys[HELD + code]) return;
    keys[HELD + code] = ON;
    // A key that was down before the focus came is held, but was not pressed here.
    if (!event.repeat) {
      keys[PRESSED + code] = ON;
      keys[TOGGLED + code] ^= ON;
    }
    changed();
  };
  const onKeyUp = (event: KeyboardEvent): void => {
    // macOS reports no release for a key that goes up while Command is down.
    if (event.key === 'Meta') releaseAll();
    else if (event.keyCode < KEYS) release(event.keyCode);
  };
  makeFocusable(element, signal);
  element.addEventListener('keydown', onKeyDown, { signal });
  element.addEventListener('keyup', onKeyUp, { signal });
  element.addEventListener('focusout', releaseAll, { signal });

  const input: Input = {
    target: GL.TEXTURE_2D,
    texture: allocate(gpu, GL.TEXTURE_2D, [KEYS, rows], storage, signal),
    size: [KEYS, rows, 1],
    version: 1,
    filter: 'nearest',
    wrap: 'clamp',
    fixedSampler: true,
    update() {
      if (!stale) return;
      stale = false;
      gpu.edit(GL.TEXTURE_2D, input.texture);
      gpu.gl.texSubImage2D(GL.TEXTURE_2D, 0, 0, 0, KEYS, rows, storage.layout, storage.type, keys);
      input.version++;
    },
    endFrame() {
      for (const row of [PRESSED, RELEASED]) {
        if (!keys.subarray(row, row + KEYS).includes(ON)) continue;
        keys.fill(0, row, row + KEYS);
        stale = true;
      }
      // While paused, the picture of the frame that saw the press stays.
      if (stale && playing) host.wake();
    },
    setPlaying(now) {
      playing = now;
      if (stale && playing) host.wake();
    },
  };
  return input;
};
