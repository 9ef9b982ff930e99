import { css } from '@lit/reactive-element';
import type { ShaderError } from '../runtime/errors.js';
import type { Settings } from './markup/settings.js';

// The picture is out of flow, so its drawing size can never feed back into the layout. ::before gives the default
// shape without an aspect-ratio on the host, which would keep `inset: 0` from stretching a background.
export const STYLES = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    min-height: 0;
    overflow: clip;
  }
  :host::before {
    content: '';
    display: block;
    aspect-ratio: 16/9;
    contain: inline-size;
    contain-intrinsic-inline-size: 300px;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host(:focus-visible),
  .error:focus-visible {
    outline: 2px solid #fff;
    outline-offset: -4px;
  }
  :host(:focus-visible) .stage::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 6px solid #000a;
  }
  .stage,
  .stage > *,
  .fallback {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .stage {
    user-select: none;
    -webkit-user-select: none;
  }
  .stage > * {
    pointer-events: none;
  }
  .stage > img {
    object-fit: cover;
  }
  .stage > i {
    visibility: hidden;
    transition: color 1ms;
    forced-color-adjust: none;
  }
  .fallback {
    display: block;
    overflow: auto;
  }
  .error {
    all: initial;
    visibility: inherit;
    position: absolute;
    z-index: 2;
    inset: min(10px, 2%) min(10px, 2%) auto;
    box-sizing: border-box;
    max-width: 720px;
    max-height: 96%;
    padding: 10px 14px;
    overflow: auto;
    border: 1px solid #ff8787a0;
    border-radius: 10px;
    background: #231316;
    color: #ffe3e3;
    font:
      13px/1.5 system-ui,
      sans-serif;
    direction: ltr;
    overflow-wrap: anywhere;
  }
  :host([controls]) .error {
    max-height: max(100% - 72px, 44px);
  }
  .error code {
    display: block;
    margin-top: 8px;
    padding: 6px 10px;
    border-radius: 6px;
    background: #0008;
    color: #fff;
    font:
      12px/1.5 ui-monospace,
      monospace;
    white-space: pre-wrap;
  }
`;

export interface ViewState {
  /** The canvas holds a picture. */
  drawn: boolean;
  error: ShaderError | null;
  poster: string | null;
  label?: string;
}

function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string>,
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** The shadow tree, other than the buttons: canvas, poster, error and fallback. */
export class View {
  /** The box that the picture fills. */
  readonly stage = create('div', { class: 'stage' });

  readonly #poster = create('img', { part: 'poster', alt: '', loading: 'lazy', hidden: '' });
  readonly #fallback = create('slot', { class: 'fallback', name: 'fallback', hidden: '' });
  readonly #error = create('div', { class: 'error', part: 'error', role: 'alert', tabindex: '0', hidden: '' });
  readonly #sheet = new CSSStyleSheet();
  #rules = '';
  #canvas?: HTMLCanvasElement;
  #shownError: ShaderError | null = null;

  constructor(root: ShadowRoot) {
    this.stage.append(this.#poster);
    root.append(this.stage, this.#fallback, this.#error);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  place(canvas?: HTMLCanvasElement): void {
    // The shared context's canvas may have moved on to another element already.
    if (this.#canvas?.parentNode === this.stage) this.#canvas.remove();
    this.#canvas = canvas;
    canvas?.setAttribute('part', 'canvas');
    if (canvas) this.stage.prepend(canvas);
  }

  /** Gives attributes their effect by rules for `:host`, so that any CSS of the page's wins. Returns whether they changed. */
  style({ width, height, pointer }: Settings): boolean {
    const ratio = width?.endsWith('x') && height?.endsWith('x') && `${parseFloat(width)}/${parseFloat(height)}`;
    const rules = [
      width && `:host{width:${width};max-width:100%}`,
      ratio ? `:host::before{aspect-ratio:${ratio}}` : height && `:host{height:${height}}`,
      /drag|hover/.test(pointer) && ':host{touch-action:pan-y pinch-zoom}',
    ]
      .filter(Boolean)
      .join('');
    if (rules === this.#rules) return false;
    this.#sheet.replaceSync((this.#rules = rules));
    return true;
  }

  render({ drawn, error, poster, label }: ViewState): void {
    const noWebGl = error?.code === 'no-webgl';
    const fallback = noWebGl && this.#fallback.assignedNodes().length > 0;
    this.stage.role = label ? 'img' : null;
    this.stage.ariaLabel = label || null;
    if (poster && this.#poster.getAttribute('src') !== poster) this.#poster.src = poster;
    this.#poster.hidden = !poster || drawn;
    this.#fallback.hidden = !noWebGl;
    // That a browser lacks WebGL2 is no fault to show to a visitor who has something else to look at.
    this.#error.hidden = !error || fallback || (noWebGl && !!poster);
    if (error === this.#shownError) return;
    this.#shownError = error;
    this.#error.textContent = error?.message ?? '';
    if (error?.excerpt)
      this.#error.appendChild(create('code', {})).textContent = `${error.line} | ${error.excerpt.trim()}`;
  }
}
