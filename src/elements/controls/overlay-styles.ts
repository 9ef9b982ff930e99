import { css } from 'lit';

// The surfaces are dark and nearly opaque, so that their text has the same contrast over any picture. There is no
// backdrop-filter, which would blur the picture again on every frame.
export const OVERLAY_STYLES = css`
  .ui {
    all: initial;
    --surface: var(--shader-canvas-background, #14141ad9);
    --ink: var(--shader-canvas-color, #fff);
    --accent: var(--shader-canvas-accent, #9ec5ff);
    --radius: var(--shader-canvas-radius, 12px);
    --size: var(--shader-canvas-button-size, 34px);
    --wash: color-mix(in srgb, var(--ink) 16%, transparent);
    position: absolute;
    z-index: 1;
    inset: 0;
    display: flex;
    flex-flow: column-reverse;
    align-items: flex-start;
    container: overlay/size;
    visibility: inherit;
    color: var(--ink);
    font: var(--shader-canvas-font, 500 13px/1.3 system-ui, sans-serif);
    pointer-events: none;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .ui * {
    --gap: clamp(2px, 4cqmin, 10px);
    box-sizing: border-box;
  }
  .ui :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .ui svg {
    flex: none;
    width: calc(var(--size) * 0.56);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .ui :is(.play, .pause) {
    fill: currentColor;
  }
  .ui :is(.sound-on, .camera-on, .microphone-on) {
    color: var(--accent);
  }

  .bar,
  .panel,
  .notice,
  .loading,
  .middle > button {
    border-radius: var(--radius);
    background: var(--surface);
    /* The hairline shows the edge on black. */
    box-shadow:
      inset 0 0 0 1px var(--wash),
      0 2px 10px #0003;
  }
  .bar,
  .panel,
  .ui > .notice {
    max-width: calc(100% - 2 * var(--gap));
    margin: 0 var(--gap) var(--gap);
  }
  .bar,
  .panel,
  .middle > button {
    pointer-events: auto;
    touch-action: manipulation;
  }

  .bar {
    display: flex;
    flex: none;
    align-items: center;
    max-height: calc(100% - var(--gap));
    padding: 3px;
    overflow: auto hidden;
    scrollbar-width: none;
    transition: opacity 0.2s;
  }
  .idle:not(.open) .bar:not(:has(:focus-visible)) {
    opacity: 0;
    pointer-events: none;
  }
  button {
    display: flex;
    flex: 0 1 var(--size);
    align-items: center;
    justify-content: center;
    gap: 7px;
    width: var(--size);
    min-width: 24px;
    height: var(--size);
    max-height: calc(100cqh - 8px);
    min-height: 24px;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: max(0px, var(--radius) - 3px);
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  .bar button:is(:active, [aria-expanded='true']) {
    background: var(--wash);
  }
  .time {
    flex: none;
    min-width: 44px;
    padding: 0 6px;
    direction: ltr;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  .credit {
    display: flex;
    flex: 0 1000 auto;
    min-width: 0;
    margin-inline-start: 4px;
    padding: 4px 10px;
    border-inline-start: 1px solid var(--wash);
    color: inherit;
    text-decoration: none;
  }
  .credit > * {
    max-width: 30ch;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .credit > span {
    font-weight: 400;
    white-space: pre;
  }
  a.credit .title {
    text-decoration: underline color-mix(in srgb, var(--ink) 50%, transparent);
    text-underline-offset: 2px;
  }

  .middle {
    position: absolute;
    z-index: -1;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--gap);
  }
  .middle > :is(button, .loading) {
    --size: clamp(24px, 100cqmin - 12px, 60px);
    flex: none;
    width: var(--size);
    height: var(--size);
    border-radius: 50%;
  }
  /* The author's words or logo are in the middle. */
  .middle.aside {
    align-items: end;
    justify-content: start;
    padding: var(--gap);
  }
  .middle.aside > button {
    --size: inherit;
  }
  .ui .middle > :focus-visible {
    outline-offset: -5px;
  }
  .notice {
    padding: 7px 12px;
    overflow: hidden;
  }
  .ui > .notice {
    flex: none;
  }
  .loading {
    display: grid;
    place-items: center;
    scale: 0.8;
  }
  .loading svg {
    rotate: -90deg;
    stroke-width: 2.4;
  }
  .done {
    stroke: var(--accent);
  }
  @keyframes spin {
    to {
      rotate: 270deg;
    }
  }

  @container overlay (width < 460px) {
    button span {
      display: none;
    }
    /* An author's name has no room in the bar, and moves to the opposite corner. */
    .credit {
      position: absolute;
      inset-block-start: var(--gap);
      inset-inline-end: var(--gap);
      max-width: calc(100% - 2 * var(--gap));
      margin: 0;
      border: 0;
      border-radius: var(--radius);
      background: var(--surface);
    }
    .credit:not(.owed),
    .open .credit {
      display: none;
    }
  }
  @container overlay (width >= 460px) {
    button:has(span) {
      flex-basis: auto;
      width: auto;
      padding-inline: 9px 12px;
    }
  }
  @container overlay (width >= 200px) {
    button:only-child:has(span) {
      flex-basis: auto;
      width: auto;
      padding-inline: 9px 12px;
    }
    button:only-child span {
      display: inline;
    }
  }
  @container overlay (width < 460px) and (height < 84px) {
    .credit {
      display: none;
    }
  }
  @container overlay (width < 240px) {
    .time {
      display: none;
    }
  }
  @container overlay (width < 170px) {
    .bar {
      --size: 24px;
      flex-wrap: wrap;
      overflow: hidden auto;
    }
    .credit {
      display: none;
    }
  }
  @container overlay (height < 170px) {
    .middle > .notice,
    .middle:has(+ [part='controls']) > button {
      display: none;
    }
    .ui > .notice {
      position: absolute;
      inset-block-start: var(--gap);
      inset-inline-end: 0;
    }
  }

  @media (hover: hover) {
    .bar button:hover {
      background: var(--wash);
    }
    .middle > button:hover,
    a.credit:hover {
      color: var(--accent);
    }
  }
  @media (pointer: coarse) {
    .ui {
      --size: var(--shader-canvas-button-size, 44px);
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .loading:not([aria-valuenow]) svg {
      animation: spin 0.9s linear infinite;
    }
  }
  @media (forced-colors: active) {
    .ui {
      --surface: Canvas;
      --ink: CanvasText;
      --accent: Highlight;
    }
    .bar,
    .panel,
    .notice,
    .middle > * {
      border: 1px solid;
    }
  }
  @media print {
    .ui {
      display: none;
    }
  }
`;
