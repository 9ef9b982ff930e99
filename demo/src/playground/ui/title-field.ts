import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueOf } from '../../shared/light-element.js';
import { filesOf } from '../model/project.js';
import type { Workspace } from '../workspace.js';

function saveStatus({ project, draft, unsaved, unkept }: Workspace): string {
  if (unsaved) return 'Not saved';
  if (!draft) return 'Edits are saved as a draft';
  const states = filesOf(project).map(({ id }) => unkept.get(id));
  if (states.includes('pending')) return 'Saving…';
  return states.includes('refused') ? 'Saved without its files' : 'Saved in this browser';
}

/** The project's title, and whether it is saved. */
export const titleField = (workspace: Workspace, retitle: (title: string) => void): TemplateResult =>
  html`<input
      class="title"
      type="text"
      aria-label="Title"
      placeholder="Untitled"
      .value=${live(workspace.project.title)}
      @input=${(event: Event) => retitle(valueOf(event))}
    />
    <span class="saved ${workspace.unsaved ? 'failed' : ''}">${saveStatus(workspace)}</span>`;
