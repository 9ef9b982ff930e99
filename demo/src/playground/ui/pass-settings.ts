import { html, nothing, type TemplateResult } from 'lit';
import { FORMATS, RESIZES } from '../../../../src/runtime/pipeline/pipeline.js';
import { icon } from '../../shared/icons.js';
import { changePass, removePass, renamePass, sameName, swapPasses } from '../model/edits.js';
import type { ProjectPass } from '../model/project.js';
import type { Workspace } from '../workspace.js';
import { flagField, keywordField, numberField, textField } from './fields.js';

const isDrawn = (pass?: ProjectPass): boolean => pass?.type === 'buffer' || pass?.type === 'cubemap';

function rename(workspace: Workspace, name?: string): void {
  const { project, selected, pass } = workspace;
  if (name && !project.passes.some((other) => other !== pass && sameName(other.name, name))) {
    return workspace.edit(renamePass(project, selected, name));
  }
  workspace.notify({ text: `Each pass needs a name of its own, so this one is still “${pass.name}”.`, error: true });
}

/** The attributes of the pass that is in the editor, its place in the order, and its removal. */
export function passSettings(workspace: Workspace): TemplateResult {
  const { project, selected, pass } = workspace;
  const set = (changes: Partial<ProjectPass>): void => workspace.edit(changePass(workspace.project, selected, changes));
  const move = (label: string, to: number): TemplateResult =>
    html`<button
      class="button"
      ?disabled=${!isDrawn(project.passes[to])}
      @click=${() => workspace.edit(swapPasses(project, selected, to), to)}
    >
      ${label}
    </button>`;
  const remove = (): void => workspace.editUndoably(removePass(project, selected), `${pass.name} is removed.`);
  const removable = pass.type !== 'image' && project.passes.length > 1;
  return html`<details class="panel">
    <summary><h2>Settings of ${pass.name}</h2></summary>
    <div class="fields">
      ${textField('Name', pass.name, (name) => rename(workspace, name))}
      ${
        isDrawn(pass)
          ? [
              keywordField('Format', pass.format, FORMATS, (format) => set({ format })),
              textField('Size', pass.size, (size) => set({ size }), pass.type === 'cubemap' ? '1024' : '256x256'),
              numberField('Scale', pass.scale, (scale) => set({ scale }), '1'),
              numberField('Max size', pass.maxSize, (maxSize) => set({ maxSize })),
              keywordField('On resize', pass.resize, RESIZES, (resize) => set({ resize })),
              numberField('Iterations', pass.iterations, (iterations) => set({ iterations }), '1'),
              flagField('Draw once', pass.once, (once) => set({ once })),
            ]
          : nothing
      }
    </div>
    <div class="actions">
      ${isDrawn(pass) ? [move('Run earlier', selected - 1), move('Run later', selected + 1)] : nothing}
      ${removable ? html`<button class="button" @click=${remove}>${icon('trash')}Remove pass</button>` : nothing}
    </div>
  </details>`;
}
