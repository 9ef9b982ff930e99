/** Starts the composer. */
import { getPreset } from 'shader-canvas-element';
import { startWorkspace } from '../playground/address.js';
import { acceptDrops } from '../playground/ui/drop-zone.js';
import { Composition } from './composition.js';
import { BACKGROUND_STARTER, presetProject } from './edits.js';
import { takeContent } from './take-content.js';
import { ComposerApp } from './ui/app.js';

const composition = new Composition();
await startWorkspace(composition, {
  starter: BACKGROUND_STARTER,
  resumes: ({ layers }) => !!layers,
  async fromPreset(address) {
    const name = address.get('preset') ?? '';
    // It rejects an unknown name with the nearest known one.
    await getPreset(name);
    return presetProject(name.trim().toLowerCase(), address);
  },
});

document.querySelector('main')?.replaceChildren(Object.assign(new ComposerApp(), { composition }));
acceptDrops((files) => void takeContent(composition, files));
addEventListener('paste', ({ clipboardData }) => {
  if (clipboardData?.files.length) void takeContent(composition, [...clipboardData.files]);
});
addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !/^[zy]$/.test(key) || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) composition.redo();
  else composition.undo();
});
