import { html, type TemplateResult } from 'lit';

const PATHS = {
  check: 'M3 8.5l3.2 3.2L13 5',
  close: 'M4 4l8 8M12 4l-8 8',
  code: 'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  down: 'M8 3v10M4 9l4 4 4-4',
  download: 'M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
  folder: 'M2 3.5h4.2l1.3 1.7H14v7.3H2z',
  hidden: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM2.5 13.5l11-11',
  left: 'M10 3.5L5.5 8l4.5 4.5',
  link: 'M6.5 9.5l3-3M7.2 4.5l1-1a3 3 0 014.3 4.3l-1 1M8.8 11.5l-1 1a3 3 0 01-4.3-4.3l1-1',
  logo: 'M8 1.8l5.4 3.1v6.2L8 14.2l-5.4-3.1V4.9zM8 5.5l2.4 4.2H5.6z',
  minus: 'M3 8h10',
  motion: 'M9 1.8L3.5 9H7.7L7 14.2 12.5 7H8.3z',
  options: 'M2.5 5h11M2.5 11h11M6 3v4M10.5 9v4',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  picture: 'M2 3h12v10H2zM2 11l3.5-3.5 3 3L10.5 9l3.5 3M10.5 6h.01',
  play: 'M5 3.2v9.6L12.5 8z',
  plus: 'M8 3v10M3 8h10',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3',
  restart: 'M3.2 6.2A5.2 5.2 0 113 9M2.8 2.8v3.6h3.6',
  right: 'M6 3.5L10.5 8 6 12.5',
  shown: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6.2a1.8 1.8 0 100 3.6 1.8 1.8 0 000-3.6z',
  text: 'M3 5V3h10v2M8 3v10M6 13h4',
  trash: 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9',
  undo: 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7',
  up: 'M8 13V3M4 7l4-4 4 4',
  upload: 'M8 10.5v-8M4.5 6L8 2.5 11.5 6M3 13.5h10',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;

export const iconButton = (name: IconName, label: string, act: () => void, disabled = false): TemplateResult =>
  html`<button class="icon-button" aria-label=${label} title=${label} ?disabled=${disabled} @click=${act}>
    ${icon(name)}
  </button>`;
