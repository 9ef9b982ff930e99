import { html, nothing, type TemplateResult } from 'lit';
import { UNIFORM_TYPES } from '../../../../src/runtime/pipeline/pipeline.js';
import { icon } from '../../shared/icons.js';
import { uniformField } from '../../shared/uniform-field.js';
import { addUniform, changeUniform } from '../model/edits.js';
import type { ProjectUniform } from '../model/project.js';
import type { Workspace } from '../workspace.js';
import { disclosure, keywordField, menu, numberField, textField } from './fields.js';

const KINDS = [
  ['float', 'Number'],
  ['color', 'Colour'],
  ['bool', 'Switch'],
  ['vec2', 'Point'],
] as const;

function row(workspace: Workspace, uniform: ProjectUniform, at: number): TemplateResult {
  const { name, label, type, value, min, max, step } = uniform;
  const set = (changes: Partial<ProjectUniform>): void => workspace.edit(changeUniform(workspace.project, at, changes));
  const remove = (): void => {
    const { project } = workspace;
    workspace.editUndoably({ ...project, uniforms: project.uniforms.toSpliced(at, 1) }, `${name} is removed.`);
  };
  // Whoever writes the code needs the name that the code knows it by.
  return html`<div class="row" title=${label ?? nothing}>
    <div class="uniforms">${uniformField({ ...uniform, label: name }, (value) => set({ value }))}</div>
    ${disclosure(`Options of ${name}`, [
      textField('Name in GLSL', name, (text = name) => set({ name: text })),
      textField('Label', label, (label) => set({ label })),
      keywordField('Type', type, UNIFORM_TYPES, (type) => set({ type })),
      textField('Value', value, (value) => set({ value })),
      numberField('Min', min, (min) => set({ min })),
      numberField('Max', max, (max) => set({ max })),
      numberField('Step', step, (step) => set({ step })),
      html`<button class="button" @click=${remove}>${icon('trash')}Remove</button>`,
    ])}
  </div>`;
}

export function uniformPanel(workspace: Workspace): TemplateResult {
  const { uniforms } = workspace.project;
  return html`<section class="panel" aria-labelledby="uniforms">
    <div class="panel-head">
      <h2 id="uniforms">Uniforms</h2>
      ${menu(
        'add-uniform',
        html`${icon('plus')}Add uniform`,
        KINDS.map(([kind, label]) => [label, () => workspace.edit(addUniform(workspace.project, kind))]),
      )}
    </div>
    ${uniforms.map((uniform, at) => row(workspace, uniform, at))}
    ${uniforms.length ? nothing : html`<p class="hint">Add one, and use its name in any pass. It is declared for you.</p>`}
  </section>`;
}
