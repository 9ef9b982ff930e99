import { css, type CSSResult } from 'lit';

// An engine drops a whole rule that names another's pseudo-element, so the slider's are written out for each.
const TRACK: CSSResult = css`
  height: 4px;
  border-radius: 2px;
  background: var(--groove);
`;
const THUMB: CSSResult = css`
  appearance: none;
  width: 14px;
  height: 14px;
  margin-top: -5px;
  border: 0;
  border-radius: 50%;
  background: var(--accent);
`;
const SWATCH: CSSResult = css`
  border: 1px solid var(--groove);
  border-radius: 6px;
`;

export const PANEL_STYLES = css`
  .panel {
    --groove: color-mix(in srgb, var(--ink) 40%, transparent);
    --row: calc(var(--size) - 6px);
    width: 340px;
    min-height: 0;
    margin-top: var(--gap);
    padding: 6px 8px 6px 12px;
    overflow: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--groove) transparent;
  }
  .row,
  .row label,
  .name {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .row label {
    flex: 1;
    gap: 8px;
    cursor: pointer;
  }
  .name {
    flex: 1;
    font-weight: 400;
    white-space: pre;
  }
  .name bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row input {
    appearance: none;
    flex: none;
    height: var(--row);
    min-height: 24px;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: inherit;
    forced-color-adjust: none;
  }

  .row [type='range'] {
    width: 48%;
    padding: 0 4px;
    touch-action: pan-y;
  }
  ::-webkit-slider-runnable-track {
    ${TRACK}
  }
  ::-moz-range-track {
    ${TRACK}
  }
  ::-webkit-slider-thumb {
    ${THUMB}
  }
  ::-moz-range-thumb {
    ${THUMB}
  }

  .row [type='number'] {
    appearance: textfield;
    width: calc(6ch + 8px);
    padding: 0 4px;
    font-variant-numeric: tabular-nums;
    text-align: end;
    cursor: text;
  }
  .row [type='number']:is(:hover, :focus) {
    background: var(--wash);
  }
  ::-webkit-inner-spin-button {
    display: none;
  }

  .row [type='color'] {
    width: 42px;
    padding: 4px;
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    ${SWATCH}
  }
  ::-moz-color-swatch {
    ${SWATCH}
  }

  .swatches {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    justify-content: end;
    min-width: 0;
  }
  .palette .name {
    flex: none;
    max-width: 50%;
    margin-inline-end: 4px;
  }
  .palette [type='color'] {
    width: max(24px, var(--row) - 4px);
    padding: 4px 2px;
    cursor: pointer;
  }
  .ui .palette button {
    flex: none;
    justify-content: center;
    width: max(24px, var(--row) - 4px);
    min-width: 0;
    height: max(24px, var(--row) - 4px);
    padding: 0;
    border-radius: 6px;
  }
  .palette [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }

  .row select {
    max-width: 70%;
    height: max(24px, var(--row) - 4px);
    margin: 2px 4px;
    padding: 0 4px;
    border: 0;
    border-radius: 6px;
    background: var(--wash);
    color: inherit;
    font: inherit;
    cursor: inherit;
  }
  /* The open list has no picture behind it, and is not always drawn in the theme's colours. */
  .row option {
    background: Canvas;
    color: CanvasText;
  }

  .heading {
    min-height: var(--row);
    color: var(--accent);
  }
  .heading .name {
    font-weight: 600;
  }
  :is(.row, .layer) + .layer {
    margin-top: 4px;
    border-top: 1px solid var(--wash);
  }

  .row [type='checkbox'] {
    display: grid;
    place-content: center;
    width: 42px;
  }
  [type='checkbox']::before {
    content: '';
    width: 34px;
    height: 20px;
    border-radius: 10px;
    background: radial-gradient(circle, var(--ink) 6.5px, #0000 7.5px) 0/20px no-repeat var(--groove);
    transition: background-position 0.12s;
  }
  :checked::before {
    background: radial-gradient(circle, var(--surface) 6.5px, #0000 7.5px) 100%/20px no-repeat var(--accent);
  }

  @container overlay (height < 130px) or (width < 170px) {
    .open .bar > :not([part~='settings']) {
      display: none;
    }
  }
  /* With no room above the bar, the panel lies beside the button that closes it, and scrolls a line at a time. */
  @container overlay (height < 130px) and (width >= 170px) {
    .panel {
      position: absolute;
      bottom: 0;
      inset-inline-start: calc(var(--size) + 6px + var(--gap));
      display: grid;
      grid: auto-flow 100% / repeat(auto-fit, minmax(min(240px, 100%), 1fr));
      column-gap: 16px;
      width: calc(100% - var(--size) - 6px - 3 * var(--gap));
      height: min(var(--size) + 6px, 100% - var(--gap));
      padding-block: 0;
      scroll-snap-type: y mandatory;
    }
    .layer {
      display: contents;
    }
    .swatches {
      flex-wrap: nowrap;
    }
    .row {
      max-width: 340px;
      scroll-snap-align: center;
    }
    .row input {
      max-height: calc(100cqh - 4px);
    }
  }
  @container overlay (width < 240px) {
    .row [type='number'] {
      display: none;
    }
  }
`;
