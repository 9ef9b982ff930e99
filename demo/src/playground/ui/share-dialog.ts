import { html, nothing, type TemplateResult } from 'lit';
import '../../shared/copy-button.js';
import { Dialog } from '../../shared/dialog.js';
import { listOf } from '../../shared/message.js';
import { filesOf, type Project } from '../model/project.js';
import { shareLink } from '../storage/link.js';

/** Past about this many characters, chat and mail programs begin to cut links short. */
const LONG_LINK = 4000;

export class ShareDialog extends Dialog {
  #link = '';
  #files: string[] = [];

  async show(project: Project, page?: string): Promise<void> {
    this.#link = await shareLink(project, page);
    this.#files = filesOf(project).map(({ name }) => name);
    await this.showModal();
  }

  protected override heading(): string {
    return 'Share';
  }

  protected override content(): TemplateResult {
    const select = (event: Event): void => (event.target as HTMLInputElement).select();
    return html`
      <p>The link holds the shader as it is now. Nothing is uploaded, and later edits do not change it.</p>
      <div class="link-row">
        <input type="text" readonly aria-label="Share link" .value=${this.#link} @focus=${select} />
        <copy-button label="Copy link" .text=${this.#link}></copy-button>
      </div>
      ${
        this.#files.length
          ? html`<p class="caution">
              The link leaves out ${listOf(this.#files)}. Whoever opens it sees a pattern instead, and is asked to drop
              the file. Send it along, or export the single-file page, which has everything.
            </p>`
          : nothing
      }
      ${
        this.#link.length > LONG_LINK
          ? html`<p class="hint">
              It is ${this.#link.length.toLocaleString('en')} characters long. Some chat and mail programs cut such
              links short.
            </p>`
          : nothing
      }
    `;
  }
}

customElements.define('share-dialog', ShareDialog);
