import { html, type TemplateResult } from 'lit/html.js';

const SPEAKER = 'M3.5 9.5v5H7l4.5 4v-13L7 9.5z';
const CAMERA = 'M5 6.5h8a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2zm10 4.5L21 8v8l-6-3';
const MICROPHONE = 'M9 6.5a3 3 0 0 1 6 0V11a3 3 0 0 1-6 0zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21';
const SLASH = 'M4 3.5l16 17';

/** Outlines on a 24-unit grid. */
const PATHS = {
  play: 'M8.5 5.5v13L19 12z',
  pause: 'M7.5 6h2v12h-2zm7 0h2v12h-2z',
  restart: 'M5.2 9.2A7.3 7.3 0 1 1 5 14.5M4.5 4.5v5h5',
  uniforms:
    'M4 8h8m5 0h3M4 16h3m5 0h8M12 8a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0M7 16a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0',
  expand: 'M4.5 9V4.5H9m6 0h4.5V9m0 6v4.5H15m-6 0H4.5V15',
  shrink: 'M9 4.5V9H4.5m15 0H15V4.5m0 15V15h4.5m-15 0H9v4.5',
  'sound-on': `${SPEAKER}M15 9.2a4 4 0 0 1 0 5.6m3-8.6a8.2 8.2 0 0 1 0 11.6`,
  'sound-off': `${SPEAKER}M15.5 9.5l5 5m0-5-5 5`,
  'camera-on': CAMERA,
  'camera-off': CAMERA + SLASH,
  'microphone-on': MICROPHONE,
  'microphone-off': MICROPHONE + SLASH,
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
