import { html, nothing, type TemplateResult } from 'lit';
import { MAX_PASSES } from '../../../../src/runtime/pipeline/limits.js';
import { icon } from '../../shared/icons.js';
import { addPass } from '../model/edits.js';
import { NEW_PASSES } from '../model/templates.js';
import type { Workspace } from '../workspace.js';
import { menu } from './fields.js';

const KINDS = { buffer: 'Buffer', cubemap: 'Cubemap', common: 'Common code', sound: 'Sound' };

function moveByKey(workspace: Workspace, event: KeyboardEvent): void {
  const { selected, project } = workspace;
  const to = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  workspace.select((to + project.passes.length) % project.passes.length);
  (event.currentTarget as Element).querySelectorAll('button')[workspace.selected].focus();
}

/** A tab for each pass, in the order in which they run, and the menu that adds one. */
export function passTabs(workspace: Workspace): TemplateResult {
  const { project, selected, problem } = workspace;
  const kinds = Object.keys(NEW_PASSES) as (keyof typeof NEW_PASSES)[];
  const full = (type: string): boolean =>
    project.passes.length >= MAX_PASSES ||
    (/common|sound/.test(type) && project.passes.some((pass) => pass.type === type));
  return html`<div class="tab-bar">
    <div role="tablist" aria-label="Passes" @keydown=${(event: KeyboardEvent) => moveByKey(workspace, event)}>
      ${project.passes.map(
        ({ name }, at) =>
          html`<button
            role="tab"
            id="tab-${at}"
            aria-controls="pass-panel"
            aria-selected=${at === selected}
            tabindex=${at === selected ? 0 : -1}
            @click=${() => workspace.select(at)}
          >
            ${name}${problem?.pass === name ? html`<span class="fault" role="img" aria-label="has an error"></span>` : nothing}
          </button>`,
      )}
    </div>
    ${menu(
      'add-pass',
      html`${icon('plus')}Add pass`,
      kinds.map((type) => [KINDS[type], () => workspace.edit(...addPass(workspace.project, type)), full(type)]),
    )}
  </div>`;
}
