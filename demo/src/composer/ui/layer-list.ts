/** The layers, top first, each with a picture of the stack up to it. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ProjectLayer } from '../../playground/model/project.js';
import { writtenPasses } from '../../playground/model/to-markup.js';
import { icon, iconButton } from '../../shared/icons.js';
import { inWords, presetTitle } from '../../shared/presets.js';
import type { Composition } from '../composition.js';
import { changeLayer, moveLayer, removeLayer, withLayers } from '../edits.js';
import type { Painter } from '../painter.js';
import { thumbnail } from './thumbnail.js';

const DRAGGED = 'application/x-shader-layer';

function summary({ look, blend = 'normal', opacity = 1, hidden, values }: ProjectLayer): string {
  const parts = [
    hidden && 'hidden',
    look,
    blend !== 'normal' && blend,
    opacity !== 1 && `${Math.round(100 * opacity)}%`,
    ...new Set(values.map(({ follows }) => follows?.trigger)),
  ];
  return parts.flatMap((part) => (part ? inWords(part) : [])).join(' · ');
}

function row(composition: Composition, painter: Painter, layer: ProjectLayer, at: number): TemplateResult {
  const { project, layers } = composition;
  const { id, hidden } = layer;
  const title = presetTitle(layer.preset);
  const behindContent = layers.slice(at + 1).some(({ input }) => input === 'content') && layer.input === 'none';
  const base = { ...project, content: behindContent ? undefined : project.content, passes: [] };
  const upToHere = withLayers(base, [...layers.slice(0, at), { ...layer, hidden: undefined }]);
  const toggle = (): void => composition.change(changeLayer(project, id, { hidden: !hidden || undefined }));
  const drop = (event: DragEvent): void => {
    const from = layers.findIndex((other) => other.id === event.dataTransfer?.getData(DRAGGED));
    if (from >= 0 && from !== at) composition.change(moveLayer(project, from, at));
  };
  return html`<li
    class=${hidden ? 'off' : ''}
    draggable="true"
    @dragstart=${(event: DragEvent) => event.dataTransfer?.setData(DRAGGED, id)}
    @dragover=${(event: DragEvent) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault()}
    @drop=${drop}
  >
    <button class="layer" aria-pressed=${layer === composition.layer} @click=${() => composition.chooseLayer(id)}>
      ${thumbnail(painter, upToHere)}<span><b>${title}</b> <small>${summary(layer)}</small></span>
    </button>
    ${iconButton(hidden ? 'hidden' : 'shown', `${hidden ? 'Show' : 'Hide'} ${title}`, toggle)}
  </li>`;
}

export function layerList(composition: Composition, painter: Painter, add: () => void): TemplateResult {
  const { project, layers, layer } = composition;
  const at = layer ? layers.indexOf(layer) : -1;
  const name = layer ? presetTitle(layer.preset) : 'the layer';
  const move = (by: number) => (): void => {
    composition.chooseLayer(layers[at].id);
    composition.change(moveLayer(project, at, at + by));
  };
  return html`<section class="pane layer-list" aria-labelledby="layers-heading">
    <header>
      <h2 id="layers-heading">Layers</h2>
      ${iconButton('up', `Move ${name} up`, move(1), at === layers.length - 1)}
      ${iconButton('down', `Move ${name} down`, move(-1), at < 1)}
      ${iconButton('trash', `Remove ${name}`, () => composition.change(removeLayer(project, layers[at].id)), !layer)}
    </header>
    ${writtenPasses(project).length ? html`<p class="hint">Code from the playground runs after these layers.</p>` : nothing}
    <ul>
      ${repeat(
        layers.toReversed(),
        ({ id }) => id,
        (each) => row(composition, painter, each, layers.indexOf(each)),
      )}
    </ul>
    <button class="button" @click=${add}>${icon('plus')}Add a layer</button>
  </section>`;
}
