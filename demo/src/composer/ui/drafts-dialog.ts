import { html, type TemplateResult } from 'lit';
import { listDrafts } from '../../playground/storage/drafts.js';
import { OpeningDialog } from '../../playground/ui/opening-dialog.js';
import { icon } from '../../shared/icons.js';
import { BACKGROUND_STARTER } from '../edits.js';

/** A fresh start, or one of the drafts that have layers. */
export class DraftsDialog extends OpeningDialog {
  protected override content(): TemplateResult {
    const start = (): void => this.open(this.workspace.open(BACKGROUND_STARTER));
    return html`<div class="actions">
        <button class="button" @click=${start}>${icon('plus')}Start afresh</button>
        <a class="button" href="index.html#gallery">Browse the gallery</a>
      </div>
      ${this.drafts(listDrafts()?.filter(({ project }) => !project || project.layers))}`;
  }
}

customElements.define('drafts-dialog', DraftsDialog);
