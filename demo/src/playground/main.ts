/** Starts the playground. */
import 'shader-canvas-element';
import { startWorkspace } from './address.js';
import { withImagePass } from './model/edits.js';
import { fromPresetAddress } from './model/from-preset.js';
import { STARTER } from './model/templates.js';
import { takeDropped } from './transfer/take-files.js';
import { PlaygroundApp } from './ui/app.js';
import { acceptDrops } from './ui/drop-zone.js';
import { Workspace } from './workspace.js';

const workspace = new Workspace(withImagePass);
await startWorkspace(workspace, {
  starter: STARTER,
  resumes: ({ passes }) => passes.length > 0,
  fromPreset: fromPresetAddress,
});

document.querySelector('main')?.replaceChildren(Object.assign(new PlaygroundApp(), { workspace }));
acceptDrops((files, target) => void takeDropped(workspace, files, target));
