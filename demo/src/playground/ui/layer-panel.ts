import { html, nothing, type TemplateResult } from 'lit';
import { listOf } from '../../shared/message.js';
import { presetTitle } from '../../shared/presets.js';
import { shownLayers } from '../model/project.js';
import { shareLink } from '../storage/link.js';
import type { Workspace } from '../workspace.js';

/** Names the content and layers that the composer put before the passes, and leads back to it. */
export function layerPanel(workspace: Workspace): TemplateResult | typeof nothing {
  const { project, draft } = workspace;
  const { content, layers } = project;
  if (!content && !layers?.length) return nothing;
  const parts = [
    ...(content ? [content.kind === 'text' ? `“${content.text}”` : content.file.name] : []),
    ...shownLayers(project).map(({ preset }) => presetTitle(preset)),
  ];
  const compose = async (): Promise<void> =>
    location.assign(draft ? `compose.html#draft=${draft.id}` : await shareLink(project, 'compose.html'));
  return html`<section class="panel" aria-labelledby="layers">
    <div class="panel-head">
      <h2 id="layers">Layers</h2>
      <button class="button quiet" @click=${compose}>Edit in the composer</button>
    </div>
    <p class="hint">The Image pass gets the result of ${listOf(parts)} as <code>iChannel0</code>.</p>
  </section>`;
}
