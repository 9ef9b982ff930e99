import { html, nothing, type TemplateResult } from 'lit';
import { Dialog } from '../../shared/dialog.js';
import { iconButton } from '../../shared/icons.js';
import { messageOf } from '../../shared/message.js';
import type { Draft } from '../storage/drafts.js';
import { download } from '../transfer/disk.js';
import type { Workspace } from '../workspace.js';

function dateOf(saved = ''): string {
  const date = new Date(saved);
  return Number.isNaN(+date) ? '' : date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** What the playground's and the composer's Open dialogs share: the list of drafts. */
export abstract class OpeningDialog extends Dialog {
  workspace!: Workspace;

  show(): void {
    void this.showModal();
  }

  protected open(opening: Promise<unknown>): void {
    this.close();
    opening.catch((cause: unknown) => this.workspace.notify({ text: messageOf(cause), error: true }));
  }

  #delete({ id }: Draft, title: string): void {
    if (!confirm(`Delete “${title}”? This cannot be undone.`)) return;
    this.workspace.deleteDraft(id);
    this.requestUpdate();
  }

  #draft(draft: Draft): TemplateResult {
    const { project, problem, saved, text } = draft;
    const title = project ? project.title || 'Untitled' : 'Unreadable draft';
    const save = (): void => download(new Blob([text], { type: 'application/json' }), title, 'json');
    return html`<li>
      ${
        project
          ? html`<button class="draft" @click=${() => this.open(this.workspace.open(project, { draft }))}>
              <b>${title}</b><small>${dateOf(saved)}</small>
            </button>`
          : html`<div class="draft"><b>${title}</b><small>${problem}</small></div>`
      }
      ${iconButton('download', `Download ${title}`, save)}
      ${iconButton('trash', `Delete ${title}`, () => this.#delete(draft, title))}
    </li>`;
  }

  protected drafts(drafts: Draft[] = []): unknown {
    if (!drafts.length) return nothing;
    return html`<h3>Drafts in this browser</h3>
      <ul class="drafts">
        ${drafts.map((draft) => this.#draft(draft))}
      </ul>`;
  }

  protected override heading(): string {
    return 'Open';
  }
}
