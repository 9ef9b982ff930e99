/** Shadertoy's keyboard texture: a column for each `keyCode`, and rows for held, just pressed and toggled. */
import { onAbort } from '../../runtime/lifetime.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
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

export class Keys {
  readonly size: Size;
  readonly state: Uint8Array;

  /** `releases` adds a fourth row, for keys that have just gone up. */
  constructor(
    private readonly host: InputHost,
    signal: AbortSignal,
    releases?: boolean,
  ) {
    const { element } = host;
    this.size = [KEYS, releases ? 4 : 3];
    this.state = new Uint8Array(KEYS * this.size[1]);
    makeFocusable(element, signal);
    element.addEventListener('keydown', (event) => this.#press(event), { signal });
    // macOS reports no release for a key that goes up while Command is down.
    element.addEventListener('keyup', ({ key, keyCode }) => this.#release(key === 'Meta' ? undefined : keyCode), {
      signal,
    });
    element.addEventListener('focusout', () => this.#release(), { signal });
  }

  endFrame(): void {
    this.state.fill(0, PRESSED, TOGGLED).fill(0, RELEASED);
  }

  #press(event: KeyboardEvent): void {
    const { state } = this;
    const code = event.keyCode;
    if (!(code < KEYS) || isForControl(event)) return;
    if (!isForBrowser(event)) event.preventDefault();
    if (state[HELD + code]) return;
    state[HELD + code] = ON;
    // A key that was down before the focus came is held, but was not pressed here.
    if (!event.repeat) {
      state[PRESSED + code] = ON;
      state[TOGGLED + code] ^= ON;
    }
    this.host.wake();
  }

  /** One key, or all. */
  #release(only?: number): void {
    for (let code = 0; code < KEYS; code++) {
      if (!this.state[HELD + code] || (only ?? code) !== code) continue;
      this.state[HELD + code] = 0;
      if (this.size[1] > 3) this.state[RELEASED + code] = ON;
      this.host.wake();
    }
  }
}
