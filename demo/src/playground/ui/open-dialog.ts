import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../../shared/icons.js';
import { orderedPresets, posterOf } from '../../shared/presets.js';
import { fromPresetAddress } from '../model/from-preset.js';
import { BLANK, STARTER } from '../model/templates.js';
import { listDrafts } from '../storage/drafts.js';
import { pickFiles } from '../transfer/disk.js';
import { ALL_TYPES, takeFiles } from '../transfer/take-files.js';
import { OpeningDialog } from './opening-dialog.js';

/** Where to start from: nothing, a file, a draft or a preset. */
export class OpenDialog extends OpeningDialog {
  #preset(preset: string): TemplateResult {
    const poster = posterOf(preset);
    const address = new URLSearchParams({ preset });
    const open = async (): Promise<boolean> =>
      this.workspace.open(await fromPresetAddress(address), { hash: `#${address}` });
    return html`<button @click=${() => this.open(open())}>
      ${poster ? html`<img src=${poster} alt="" loading="lazy" />` : nothing}<span>${preset}</span>
    </button>`;
  }

  protected override content(): TemplateResult {
    const { workspace } = this;
    const pick = (): void => pickFiles(ALL_TYPES, true, (files) => this.open(takeFiles(workspace, files)));
    return html`
      <div class="actions">
        <button class="button" @click=${() => this.open(workspace.open(BLANK))}>${icon('plus')}New shader</button>
        <button class="button" @click=${() => this.open(workspace.open(STARTER))}>
          ${icon('plus')}New with feedback
        </button>
        <button class="button" @click=${pick}>${icon('upload')}Choose files</button>
      </div>
      <p class="hint">
        Or drop files anywhere on the playground: a Shadertoy export, GLSL with the files that it names, a picture or an
        <code>.hdr</code>. Nothing is uploaded.
      </p>
      ${this.drafts(listDrafts())}
      <h3>Presets</h3>
      <div class="preset-list">${orderedPresets().map((preset) => this.#preset(preset))}</div>
    `;
  }
}

customElements.define('open-dialog', OpenDialog);
