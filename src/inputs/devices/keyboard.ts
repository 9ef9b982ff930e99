/** Shadertoy's keyboard texture: a column for each `keyCode`, and rows for held, just pressed and toggled. */
import type { Input, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';

const KEYS = 256;
const [HELD, PRESSED, TOGGLED, RELEASED] = [0, KEYS, 2 * KEYS, 3 * KEYS];
const ON = 255;

/** For each element, how many keyboard inputs it has, and whether they gave it its `tabindex`. */
const tabStops = new WeakMap<HTMLElement, { users: number; added: boolean }>();

function makeFocusable(element: HTMLElement, signal: AbortSignal): void {
  const stop = tabStops.get(element) ?? { users: 0, added: false };
  const add = (): void => {
    if (element.hasAttribute('tabindex')) return;
    element.tabIndex = 0;
    stop.added = true;
  };
  tabStops.set(element, stop);
  stop.users++;
  add();
  // Libraries that morph the page remove any attribute that the server's markup lacks, and Chromium then drops the focus.
  let dropped = false;
  element.addEventListener('blur', () => (dropped = !element.hasAttribute('tabindex')), { signal });
  const observer = new MutationObserver(() => {
    add();
    if (dropped) element.focus({ preventScroll: true });
    dropped = false;
  });
  observer.observe(element, { attributeFilter: ['tabindex'] });
  onAbort(signal, () => {
    observer.disconnect();
    if (--stop.users) return;
    tabStops.delete(element);
    if (stop.added && element.tabIndex === 0) element.removeAttribute('tabindex');
  });
}

/** A field or slider inside the element keeps all its keys, and a button or link those that work it. */
function isForControl(event: KeyboardEvent): boolean {
  const origin = event.composedPath()[0] as HTMLElement;
  if (origin === event.currentTarget) return false;
  return origin.matches('input, textarea, select') || origin.isContentEditable || /^( |Enter)$/.test(event.key);
}

const isForBrowser = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || /^(Tab|Escape|F\d+|Browser.*|ContextMenu)$/.test(event.key);

export function openKeyboard({ releases }: Channel, { gpu, signal }: InputContext, host: InputHost): Input {
  const { gl } = gpu;
  const { element } = host;
  const rows = releases ? 4 : 3;
  const keys = new Uint8Array(KEYS * 4);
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
    target: gl.TEXTURE_2D,
    texture: gpu.createTexture(gl.TEXTURE_2D, signal, KEYS * rows),
    size: [KEYS, rows, 1],
    version: 1,
    filter: 'nearest',
    wrap: 'clamp',
    fixedSampler: true,
    update() {
      if (!stale) return;
      stale = false;
      gpu.edit(gl.TEXTURE_2D, input.texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, KEYS, rows, gl.RED, gl.UNSIGNED_BYTE, keys);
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
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R8, KEYS, rows);
  return input;
}
