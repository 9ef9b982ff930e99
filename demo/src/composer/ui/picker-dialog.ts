import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Family } from 'shader-canvas-element';
import type { Project, ProjectLayer } from '../../playground/model/project.js';
import { Dialog } from '../../shared/dialog.js';
import { FAMILIES, presetInfo, presetsIn, presetTitle } from '../../shared/presets.js';
import { segments } from '../../shared/segments.js';
import type { Composition } from '../composition.js';
import { addLayer, BACKGROUND_STARTER, newLayer, swapPreset } from '../edits.js';
import type { Painter } from '../painter.js';
import { settingsOf } from '../settings.js';
import { thumbnail } from './thumbnail.js';

const SUITED = { image: 'filters', video: 'filters', logo: 'logos', text: 'logos' } as const;

/** Every preset, shown as it would look in the visitor's own project. */
export class PickerDialog extends Dialog {
  static override properties = { family: { state: true } };

  composition!: Composition;
  painter!: Painter;
  private family: Family = 'backgrounds';
  #replaced?: ProjectLayer;

  /** Adds a layer, or with `replaced` changes that one's preset. */
  show(replaced?: ProjectLayer): void {
    const { project, layers } = this.composition;
    const suited = project.content ? SUITED[project.content.kind] : layers.length ? 'filters' : 'backgrounds';
    this.#replaced = replaced;
    this.family = (replaced && presetInfo(replaced.preset)?.family) ?? suited;
    void this.showModal();
  }

  #tile(preset: string): TemplateResult {
    const { composition } = this;
    const layer = this.#replaced ?? newLayer(preset);
    const result = this.#replaced
      ? swapPreset(composition.project, layer, preset)
      : addLayer(composition.project, layer);
    // Scenes and simulations are slow to start, and take nothing of the visitor's.
    const ownPicture = this.family !== 'backgrounds' && !settingsOf(preset).takesPicture;
    const shown: Project = ownPicture ? { ...BACKGROUND_STARTER, layers: [newLayer(preset)] } : result;
    const choose = (): void => {
      this.close();
      composition.change(result);
      composition.chooseLayer(layer.id);
    };
    return html`<li>
      <button title=${presetInfo(preset)?.description ?? ''} @click=${choose}>
        ${thumbnail(this.painter, shown)}<span>${presetTitle(preset)}</span>
      </button>
    </li>`;
  }

  protected override heading(): string {
    return this.#replaced ? 'Change effect' : 'Add a layer';
  }

  protected override content(): TemplateResult {
    return html`${segments('Kind of effect', FAMILIES, this.family, (family) => (this.family = family))}
      <ul class="tiles">
        ${keyed(
          this.family,
          presetsIn(this.family).map((preset) => this.#tile(preset)),
        )}
      </ul>`;
  }
}

customElements.define('picker-dialog', PickerDialog);
