import { html, nothing, type TemplateResult } from 'lit';
import type { Family } from 'shader-canvas-element';
import { LightElement } from '../shared/light-element.js';
import { FAMILIES, inWords, LIGHTING, posterOf, presetInfo, presetsIn, presetTitle } from '../shared/presets.js';
import { segments } from '../shared/segments.js';
import { applyHolds } from './motion.js';

type Filter = Family | 'all' | 'lighting';

const FILTERS: (readonly [Filter, string])[] = [['all', 'All'], ...FAMILIES, ['lighting', 'Lighting']];

function lookLink(name: string, look: string): TemplateResult {
  const poster = posterOf(name, look);
  // The card's own shader tries the look on.
  const show = (shown: string | null) => (event: Event) => {
    const canvas = (event.target as Element).closest('.card')?.querySelector('shader-canvas');
    if (canvas) canvas.look = shown;
  };
  return html`<a
    href="compose.html#${new URLSearchParams({ preset: name, look })}"
    aria-label="${inWords(look)}, a look of ${presetTitle(name)}"
    @pointerenter=${show(look)}
    @focus=${show(look)}
    @pointerleave=${show(null)}
    @blur=${show(null)}
  >
    ${poster ? html`<img src=${poster} alt="" width="320" height="180" loading="lazy" />` : nothing}${inWords(look)}
  </a>`;
}

/** A live card for every preset. The element itself loads only those near the viewport and runs only those in it. */
export class PresetGallery extends LightElement {
  static override properties = { filter: { state: true } };

  private filter: Filter = 'all';

  protected override firstUpdated(): void {
    applyHolds();
    // The browser looked for the linked section before the cards had moved it down.
    if (location.hash === '#examples') document.querySelector(location.hash)?.scrollIntoView({ behavior: 'instant' });
  }

  #shows(name: string): boolean {
    const { filter } = this;
    return filter === 'lighting' ? LIGHTING.includes(name) : filter === 'all' || filter === presetInfo(name)?.family;
  }

  #card(name: string): TemplateResult {
    const { description, looks = [] } = presetInfo(name) ?? {};
    return html`<li class="card" ?hidden=${!this.#shows(name)}>
      <shader-canvas
        inert
        preset=${name}
        poster=${posterOf(name) ?? nothing}
        alt=""
        pointer="none"
        max-pixel-ratio="1"
        max-fps="30"
      ></shader-canvas>
      <h4><a href="compose.html#preset=${name}">${presetTitle(name)}</a><code>${name}</code></h4>
      <p>${description}</p>
      <div class="card-looks">${looks.map((look) => lookLink(name, look))}</div>
    </li>`;
  }

  protected override render(): TemplateResult {
    return html`
      ${segments('Kind of preset', FILTERS, this.filter, (filter) => (this.filter = filter))}
      ${FAMILIES.map(([family, title]) => {
        const names = presetsIn(family);
        return html`<div class="family" ?hidden=${!names.some((name) => this.#shows(name))}>
          <h3>${title}</h3>
          <ul class="cards">
            ${names.map((name) => this.#card(name))}
          </ul>
        </div>`;
      })}
    `;
  }
}

customElements.define('preset-gallery', PresetGallery);
