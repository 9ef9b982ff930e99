import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { shareLink } from '../../playground/storage/link.js';
import { notices } from '../../playground/ui/notices.js';
import { Runner } from '../../playground/ui/runner.js';
import { ShareDialog } from '../../playground/ui/share-dialog.js';
import { titleField } from '../../playground/ui/title-field.js';
import { ExportDialog } from '../../shared/export/export-dialog.js';
import { icon, iconButton } from '../../shared/icons.js';
import { LightElement } from '../../shared/light-element.js';
import type { Composition } from '../composition.js';
import { Painter } from '../painter.js';
import { contentPanel, framePanel } from './content-panel.js';
import { DraftsDialog } from './drafts-dialog.js';
import { inspector } from './inspector.js';
import { layerList } from './layer-list.js';
import { PickerDialog } from './picker-dialog.js';
import './stage.js';

/** Lays out the composer, and draws it again whenever the composition changes. */
export class ComposerApp extends LightElement {
  composition!: Composition;
  #runner!: Runner;
  #painter!: Painter;
  readonly #picker = new PickerDialog();
  readonly #drafts = new DraftsDialog();
  readonly #share = new ShareDialog();
  readonly #export = new ExportDialog();

  override connectedCallback(): void {
    super.connectedCallback();
    const { composition } = this;
    this.#runner = new Runner(composition, { darkPage: '.dark-page' });
    this.#painter = new Painter(composition.files);
    Object.assign(this.#picker, { composition, painter: this.#painter });
    Object.assign(this.#drafts, { workspace: composition });
    composition.addEventListener('change', () => this.requestUpdate());
  }

  protected override willUpdate(): void {
    document.title = `${this.composition.project.title || 'Untitled'} · shader-canvas composer`;
  }

  #toolbar(): TemplateResult {
    const { composition } = this;
    const { project, files, problem } = composition;
    const toPlayground = async (): Promise<void> => location.assign(await shareLink(project));
    const exportIt = (): unknown => this.#export.show({ project, files, preview: this.#runner.canvas, problem });
    return html`<div class="toolbar">
      <h1 class="unseen">Composer</h1>
      ${titleField(composition, (title) => composition.change({ ...project, title }, 'title'))}
      ${iconButton('undo', 'Undo', () => composition.undo(), !composition.canUndo)}
      ${iconButton('redo', 'Redo', () => composition.redo(), !composition.canRedo)}
      <div class="actions">
        <button class="button" @click=${() => this.#drafts.show()}>${icon('folder')}Open</button>
        <button class="button" title="Open in the playground" @click=${toPlayground}>${icon('code')}Playground</button>
        <button class="button" @click=${() => this.#share.show(project, 'compose.html')}>${icon('link')}Share</button>
        <button class="button primary" @click=${exportIt}>${icon('download')}Export</button>
      </div>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { composition } = this;
    const { project, layer, problem } = composition;
    const painter = this.#painter;
    return html`
      ${this.#toolbar()} ${notices(composition)}
      <composer-stage
        .runner=${this.#runner}
        .painter=${painter}
        .project=${project}
        .problem=${problem?.message}
      ></composer-stage>
      <div class="sidebar">
        ${contentPanel(composition)} ${layerList(composition, painter, () => this.#picker.show())}
      </div>
      ${keyed(
        layer?.id,
        inspector(composition, painter, () => this.#picker.show(layer)),
      )}
      ${framePanel(composition)} ${this.#picker}${this.#drafts}${this.#share}${this.#export}
    `;
  }
}

customElements.define('composer-app', ComposerApp);
