/** The chosen layer's look, colours, settings and blend. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Uniform } from 'shader-canvas-element';
import { BLEND_MODES } from '../../../../src/formats/declaration.js';
import { MAX_COLORS } from '../../../../src/runtime/pipeline/pipeline.js';
import { type LayerValue, type ProjectLayer, type Trigger, TRIGGERS } from '../../playground/model/project.js';
import { icon, iconButton } from '../../shared/icons.js';
import { valueOf } from '../../shared/light-element.js';
import { inWords, presetInfo, presetTitle } from '../../shared/presets.js';
import { segments } from '../../shared/segments.js';
import { toHex, uniformField } from '../../shared/uniform-field.js';
import type { Composition } from '../composition.js';
import { changeLayer, setValue, withLook } from '../edits.js';
import type { Painter } from '../painter.js';
import { lookOf, paletteOf, settingsOf } from '../settings.js';
import { choiceField } from './choice-field.js';
import { thumbnail } from './thumbnail.js';

/** What the second slider is called, and how to see it at work. */
const FOLLOWING: Record<Trigger, [label: string, hint: string]> = {
  hover: ['On hover', 'Point at the preview to see it.'],
  scroll: ['Scrolled away', 'Scroll the preview to see it.'],
  appear: ['At first', 'It glides from here as it comes into view.'],
  dark: ['In dark mode', 'Preview a dark page to see it.'],
};

function looks(composition: Composition, painter: Painter, layer: ProjectLayer): unknown {
  const names = Object.keys(settingsOf(layer.preset).looks);
  if (!names.length) return nothing;
  const tile = (look?: string): TemplateResult => {
    const project = withLook(composition.project, layer, look);
    // A click, unlike a change, also comes from the look that is chosen, and so takes it back to its own values.
    return html`<label>
      <input
        type="radio"
        name="look"
        .checked=${live(look === layer.look)}
        @click=${() => composition.change(project)}
      />
      ${thumbnail(painter, changeLayer(project, layer.id, { hidden: undefined }))}<span
        >${inWords(look ?? 'original')}</span
      >
    </label>`;
  };
  return html`<h3 id="look-heading">Look</h3>
    <div class="looks" role="radiogroup" aria-labelledby="look-heading">${[undefined, ...names].map(tile)}</div>`;
}

function palette(composition: Composition, layer: ProjectLayer): unknown {
  const { label, colors } = paletteOf(layer) ?? {};
  if (!colors) return nothing;
  const set = (list: string[], control?: string): void =>
    composition.change(changeLayer(composition.project, layer.id, { colors: list.join(', ') }), control);
  const well = (color: string, at: number): TemplateResult =>
    html`<input
      type="color"
      aria-label="Colour ${at + 1}"
      .value=${live(toHex(color))}
      @input=${(event: Event) => set(colors.with(at, valueOf(event)), `${layer.id} colour ${at}`)}
    />`;
  return html`<h3 id="palette-heading">${label}</h3>
    <div class="palette" role="group" aria-labelledby="palette-heading">
      <div class="wells">${colors.map(well)}</div>
      ${iconButton('minus', 'Remove the last colour', () => set(colors.slice(0, -1)), colors.length <= 2)}
      ${iconButton('plus', 'Add a colour', () => set([...colors, colors[0]]), colors.length >= MAX_COLORS)}
    </div>`;
}

function setting(composition: Composition, layer: ProjectLayer, uniform: Uniform): TemplateResult {
  const { name, label = name, min, max, type = 'float' } = uniform;
  const now = layer.values.find((value) => value.name === name) ?? { name, value: [uniform.value].flat().join(' ') };
  const set = (changes: Partial<LayerValue>, control?: string): void =>
    composition.change(
      setValue(composition.project, layer, { ...now, ...changes }),
      control && `${layer.id} ${control}`,
    );
  const field = uniformField({ ...uniform, value: now.value }, (value) => set({ value }, name));
  const rest = Number(now.value);
  if (type !== 'float' || typeof min !== 'number' || typeof max !== 'number' || !Number.isFinite(rest)) {
    return html`<div class="setting"><div>${field}</div></div>`;
  }
  const { follows } = now;
  const farEnd = rest - min > max - rest ? min : max;
  const toggle = (): void => set({ follows: follows ? undefined : { trigger: 'hover', value: farEnd } });
  const following = ({ trigger, value }: NonNullable<typeof follows>): TemplateResult =>
    html`<div class="follows" role="group" aria-label="How ${label} moves">
      ${segments(
        `What ${label} follows`,
        TRIGGERS.map((each) => [each, inWords(each)] as const),
        trigger,
        (trigger) => set({ follows: { trigger, value } }),
      )}
      ${uniformField({ ...uniform, label: FOLLOWING[trigger][0], value }, (other) =>
        set({ follows: { trigger, value: Number(other) } }, `${name} follows`),
      )}
      <p class="hint">${FOLLOWING[trigger][1]}</p>
    </div>`;
  return html`<div class="setting">
    <div>${field}</div>
    <button
      class="icon-button"
      aria-label="Animate ${label}"
      title="Follow hover, scroll or appearance"
      aria-pressed=${!!follows}
      @click=${toggle}
    >
      ${icon('motion')}
    </button>
    ${follows ? following(follows) : nothing}
  </div>`;
}

function mixing(composition: Composition, { id, blend = 'normal', opacity = 1 }: ProjectLayer): TemplateResult {
  const set = (changes: Partial<ProjectLayer>, control?: string): void =>
    composition.change(changeLayer(composition.project, id, changes), control);
  const blends = BLEND_MODES.map((mode) => [mode, inWords(mode)] as const);
  return html`<div class="setting">
    <div>
      ${choiceField<string>('Blend', blends, blend, (blend) => set({ blend }))}
      ${uniformField({ name: 'Opacity', value: opacity, min: 0, max: 1, step: 0.01 }, (value) =>
        set({ opacity: Number(value) }, `${id} opacity`),
      )}
    </div>
  </div>`;
}

export function inspector(composition: Composition, painter: Painter, swap: () => void): TemplateResult {
  const { layer } = composition;
  if (!layer) {
    return html`<section class="pane inspector" aria-label="Settings">
      <p class="hint">Add a layer, and its looks, colours and sliders appear here.</p>
    </section>`;
  }
  const uniforms = lookOf(layer).filter(({ type }) => type !== 'colors');
  return html`<section class="pane inspector" aria-labelledby="layer-heading">
    <header>
      <h2 id="layer-heading">${presetTitle(layer.preset)}</h2>
      <button class="button" @click=${swap}>Change effect</button>
    </header>
    <p class="hint">${presetInfo(layer.preset)?.description}</p>
    ${looks(composition, painter, layer)} ${palette(composition, layer)}
    <h3>Settings</h3>
    <div class="uniforms">${uniforms.map((uniform) => setting(composition, layer, uniform))}</div>
    <h3>Over what is below</h3>
    ${mixing(composition, layer)}
  </section>`;
}
