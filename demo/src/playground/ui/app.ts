import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ExportDialog } from '../../shared/export/export-dialog.js';
import { icon } from '../../shared/icons.js';
import { LightElement } from '../../shared/light-element.js';
import { changePass } from '../model/edits.js';
import type { Problem, Workspace } from '../workspace.js';
import { channelPanel } from './channel-panel.js';
import { CodeEditor } from './code-editor.js';
import { layerPanel } from './layer-panel.js';
import { notices } from './notices.js';
import { OpenDialog } from './open-dialog.js';
import { passSettings } from './pass-settings.js';
import { passTabs } from './pass-tabs.js';
import './preview.js';
import { Runner } from './runner.js';
import { ShareDialog } from './share-dialog.js';
import { titleField } from './title-field.js';
import { uniformPanel } from './uniform-panel.js';

/** Lays out the playground, and draws it again whenever the workspace changes. */
export class PlaygroundApp extends LightElement {
  workspace!: Workspace;
  #runner!: Runner;
  #editor!: CodeEditor;
  #generation?: number;
  readonly #open = new OpenDialog();
  readonly #share = new ShareDialog();
  readonly #export = new ExportDialog();

  override connectedCallback(): void {
    super.connectedCallback();
    const { workspace } = this;
    this.#runner = new Runner(workspace);
    Object.assign(this.#open, { workspace });
    workspace.addEventListener('change', () => this.requestUpdate());
  }

  protected override willUpdate(): void {
    const { workspace } = this;
    if (this.#generation !== workspace.generation) {
      this.#generation = workspace.generation;
      const editor = (this.#editor = new CodeEditor());
      editor.addEventListener('code-change', () =>
        workspace.edit(changePass(workspace.project, workspace.selected, { code: editor.code })),
      );
    }
    Object.assign(this.#editor, { pass: workspace.pass.name, code: workspace.pass.code, problem: workspace.problem });
    document.title = `${workspace.project.title || 'Untitled'} · shader-canvas playground`;
  }

  async #reveal({ pass, line }: Problem): Promise<void> {
    const at = this.workspace.project.passes.findIndex(({ name }) => name === pass);
    if (at < 0) return;
    this.workspace.select(at);
    await this.updateComplete;
    await this.#editor.updateComplete;
    if (line) this.#editor.reveal(line);
  }

  #showExport(): void {
    const { project, files, problem } = this.workspace;
    this.#runner.flush();
    void this.#export.show({ project, files, problem, preview: this.#runner.canvas });
  }

  #toolbar(): TemplateResult {
    const { workspace } = this;
    return html`<div class="toolbar">
      <h1 class="unseen">Playground</h1>
      ${titleField(workspace, (title) => workspace.edit({ ...workspace.project, title }))}
      <button class="button" @click=${() => this.#open.show()}>${icon('folder')}Open</button>
      <button class="button" @click=${() => this.#share.show(workspace.project)}>${icon('link')}Share</button>
      <button class="button primary" @click=${this.#showExport}>${icon('download')}Export</button>
    </div>`;
  }

  #status(): TemplateResult {
    const { problem, warnings } = this.workspace;
    return html`<div class="status">
      <div role="status">
        ${problem ? html`<button class="problem" @click=${() => this.#reveal(problem)}>${problem.message}</button>` : nothing}
        ${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
      </div>
      <p id="editor-keys" class="hint">Compiles as you type. Press Esc, then Tab, to leave the editor.</p>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { workspace } = this;
    const { generation, selected, project } = workspace;
    return html`
      ${this.#toolbar()} ${notices(workspace)} ${this.#runner.sheet}
      <shader-preview .canvas=${this.#runner.canvas} .passes=${project.passes}></shader-preview>
      <section class="code" aria-label="Code">
        ${passTabs(workspace)}
        <div id="pass-panel" role="tabpanel" aria-labelledby="tab-${selected}">${this.#editor}</div>
        ${this.#status()}
      </section>
      <div class="panels">
        ${layerPanel(workspace)} ${keyed(`${generation} ${selected}`, channelPanel(workspace))}
        ${keyed(`${generation} ${project.uniforms.length}`, uniformPanel(workspace))} ${passSettings(workspace)}
      </div>
      ${this.#open}${this.#share}${this.#export}
    `;
  }
}

customElements.define('playground-app', PlaygroundApp);
