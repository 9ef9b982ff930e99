import { css } from 'lit';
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
    writing-mode: horizontal-tb;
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
    writing-mode: horizontal-tb;
    user-select: none;
    -webkit-user-select: none;
    /* The end of this transition tells that the host's corners have changed. */
    border-radius: inherit;
    transition: border-radius 1ms;
  }
  .stage > * {
    pointer-events: none;
  }
  .stage > img {
    object-fit: cover;
  }
  .stage > .corner {
    inset: 100% auto auto 0;
    width: 0;
    height: 0;
  }
  .stage > .right {
    left: 100%;
  }
  .stage > .top {
    top: 0;
  }
  .picture:not(.measuring)::slotted(*) {
    display: block;
    box-sizing: border-box;
    height: 100%;
    min-width: 100%;
    max-width: 100%;
    min-height: 100%;
    max-height: 100%;
    object-fit: cover;
  }
  .picture::slotted(:not(img)) {
    line-height: 0;
  }
  .measuring {
    display: none;
  }
  .content::slotted(*) {
    position: relative;
  }
  /* It keeps its place, its name and its links. Text shows again while the keyboard is on a link in it. */
  .covered.picture::slotted(*),
  .covered::slotted(:not(:focus-within)) {
    opacity: 0 !important;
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

/** What the content's controller has found. */
interface Content {
  kind?: 'picture' | 'text';
  placement: string;
}

/** Gives attributes and content their effect by rules for `:host`, so that any CSS of the page's wins. */
export function hostRules({ width, height, pointer }: Settings, { kind, placement }: Content): string {
  const ratio = width?.endsWith('x') && height?.endsWith('x') && `${parseFloat(width)}/${parseFloat(height)}`;
  return [
    kind && `:host{${kind === 'text' ? 'writing-mode:inherit;width:auto' : placement}}:host::before{display:none}`,
    width && `:host{width:${width};max-width:100%}`,
    ratio ? `:host${kind ? '' : '::before'}{aspect-ratio:${ratio}}` : height && `:host{height:${height}}`,
    /drag|hover/.test(pointer) && ':host{touch-action:pan-y pinch-zoom}',
  ]
    .filter(Boolean)
    .join('');
}
