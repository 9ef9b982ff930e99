/** The fields for the size of a picture, and for a video's format, length and rate. */
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Size } from '../../../../src/runtime/pipeline/pipeline.js';
import { isChecked, valueOf } from '../light-element.js';
import type { Clip } from './frames.js';
import { MAX_SIDE } from './picture.js';
import type { VideoFormat } from './video.js';

export interface MediaSettings extends Omit<Clip, 'size'> {
  /** Default: the preview's. */
  size?: Size;
  format: VideoFormat;
}

export const DEFAULT_SETTINGS: MediaSettings = { format: 'mp4', seconds: 8, rate: 30, loop: false };

const MAX_SECONDS = 600;
const RATES = [24, 25, 30, 50, 60];

type Change = (changes: Partial<MediaSettings>) => void;

/** A size of this shape whose longer side is `longest`. */
const fit = (aspect: number, longest: number): Size => [
  Math.max(1, Math.round(longest * Math.min(aspect, 1))),
  Math.max(1, Math.round(longest / Math.max(aspect, 1))),
];

/** Each size once, under its first name. */
function sizesFor(shown: Size, aspect: number): [name: string, size: Size][] {
  const all: [string, Size][] = [
    ['As shown', shown],
    ['Largest', fit(shown[0] / shown[1], MAX_SIDE)],
    ['Full HD', [1920, 1080]],
    ['4K', [3840, 2160]],
    ['Square', [1080, 1080]],
    ['Upright', [1080, 1920]],
    ['Link preview', [1200, 630]],
    ['Own shape', fit(aspect, 1920)],
  ];
  return all.filter(([, size], at) => all.findIndex(([, other]) => `${other}` === `${size}`) === at);
}

/** A number out of range becomes the nearest that is in it, and a blank leaves the value as it was. */
function numberField(
  label: string,
  value: number,
  max: number,
  step: number,
  set: (value: number) => void,
): TemplateResult {
  const take = (event: Event): void => {
    const { valueAsNumber } = event.target as HTMLInputElement;
    const whole = Math.round(valueAsNumber / step) / (1 / step);
    set(Number.isNaN(whole) ? value : Math.min(Math.max(whole, step), max));
  };
  return html`<label class="field">
    <span>${label}</span>
    <input type="number" min=${step} max=${max} step=${step} .value=${live(`${value}`)} @change=${take} />
  </label>`;
}

function selectField(label: string, options: string[], chosen: number, choose: (at: number) => void): TemplateResult {
  return html`<label class="field">
    <span>${label}</span>
    <select @change=${(event: Event) => choose(Number(valueOf(event)))}>
      ${options.map((text, at) => html`<option value=${at} .selected=${live(at === chosen)}>${text}</option>`)}
    </select>
  </label>`;
}

/** `shown` is the preview's size, and `aspect` the shape that the project has on a page. */
export function sizeFields({ size }: MediaSettings, shown: Size, aspect: number, change: Change): TemplateResult {
  const [width, height] = size ?? shown;
  const sizes = sizesFor(shown, aspect);
  const names = sizes.map(([name]) => name);
  const chosen = sizes.findIndex(([, each]) => each[0] === width && each[1] === height);
  const choose = (at: number): void => change({ size: at ? (sizes.at(at)?.[1] ?? size) : undefined });
  return html`<div class="export-fields">
    ${chosen < 0 ? selectField('Size', [...names, 'Custom'], names.length, choose) : selectField('Size', names, chosen, choose)}
    ${numberField('Width', width, MAX_SIDE, 1, (value) => change({ size: [value, height] }))}
    ${numberField('Height', height, MAX_SIDE, 1, (value) => change({ size: [width, value] }))}
  </div>`;
}

export function videoFields({ format, seconds, rate, loop }: MediaSettings, change: Change): TemplateResult {
  const rates = RATES.map((each) => `${each} fps`);
  return html`<div class="export-fields">
      ${selectField('Format', ['MP4', 'WebM'], format === 'mp4' ? 0 : 1, (at) => change({ format: at ? 'webm' : 'mp4' }))}
      ${numberField('Seconds', seconds, MAX_SECONDS, 0.1, (value) => change({ seconds: value }))}
      ${selectField('Frame rate', rates, RATES.indexOf(rate), (at) => change({ rate: RATES[at] }))}
    </div>
    <label class="export-check">
      <input type="checkbox" .checked=${loop} @change=${(event: Event) => change({ loop: isChecked(event) })} />
      Loop seamlessly
    </label>`;
}
