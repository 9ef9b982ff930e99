import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { ExportDialog } from '../../shared/export/export-dialog.js';
import { icon } from '../../shared/icons.js';
import { LightElement, valueOf } from '../../shared/light-element.js';
import { changePass } from '../model/edits.js';
import { filesOf } from '../model/project.js';
import type { Problem, Workspace } from '../workspace.js';
import { channelPanel } from './channel-panel.js';
import { CodeEditor } from './code-editor.js';
import { notices } from './notices.js';
import { OpenDialog } from './open-dialog.js';
import { passSettings } from './pass-settings.js';
import { passTabs } from './pass-tabs.js';
import './preview.js';
import { Runner } from './runner.js';
import { ShareDialog } from './share-dialog.js';
import { uniformPanel } from './uniform-panel.js';

function saveStatus({ project, draft, unsaved, unkept }: Workspace): string {
  if (unsaved) return 'Not saved';
  if (!draft) return 'Edits are saved as a draft';
  const states = filesOf(project).map(({ id }) => unkept.get(id));
  if (states.includes('pending')) return 'Saving…';
  return states.includes('refused') ? 'Saved without its files' : 'Saved in this browser';
}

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
    const { project, unsaved } = workspace;
    const retitle = (event: Event): void => workspace.edit({ ...workspace.project, title: valueOf(event) });
    return html`<div class="toolbar">
      <h1 class="unseen">Playground</h1>
      <input
        class="title"
        type="text"
        aria-label="Title"
        placeholder="Untitled"
        .value=${live(project.title)}
        @input=${retitle}
      />
      <span class="saved ${unsaved ? 'failed' : ''}">${saveStatus(workspace)}</span>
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
      ${this.#toolbar()} ${notices(workspace)}
      <shader-preview .canvas=${this.#runner.canvas} .passes=${project.passes}></shader-preview>
      <section class="code" aria-label="Code">
        ${passTabs(workspace)}
        <div id="pass-panel" role="tabpanel" aria-labelledby="tab-${selected}">${this.#editor}</div>
        ${this.#status()}
      </section>
      <div class="panels">
        ${keyed(`${generation} ${selected}`, channelPanel(workspace))}
        ${keyed(`${generation} ${project.uniforms.length}`, uniformPanel(workspace))} ${passSettings(workspace)}
      </div>
      ${this.#open}${this.#share}${this.#export}
    `;
  }
}

customElements.define('playground-app', PlaygroundApp);
