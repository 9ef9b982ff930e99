import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueOf } from '../../shared/light-element.js';

/** A labelled menu of values that have names of their own. */
export const choiceField = <T>(
  label: string,
  options: readonly (readonly [value: T, text: string])[],
  chosen: T,
  choose: (value: T) => void,
): TemplateResult =>
  html`<label class="field">
    <span>${label}</span>
    <select @change=${(event: Event) => choose(options[Number(valueOf(event))][0])}>
      ${options.map(([value, text], at) => html`<option value=${at} .selected=${live(value === chosen)}>${text}</option>`)}
    </select>
  </label>`;
