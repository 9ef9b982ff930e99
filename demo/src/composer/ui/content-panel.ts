/** The visitor's picture, video, logo or heading, and the shape of the whole. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MediaContent, TextContent } from '../../playground/model/project.js';
import { pickFiles } from '../../playground/transfer/disk.js';
import { icon, iconButton, type IconName } from '../../shared/icons.js';
import { valueOf } from '../../shared/light-element.js';
import { segments } from '../../shared/segments.js';
import { uniformField } from '../../shared/uniform-field.js';
import type { Composition } from '../composition.js';
import { setContent } from '../edits.js';
import { takeContent } from '../take-content.js';
import { choiceField } from './choice-field.js';

/** Fonts that a visitor's device has, so that an export needs no font file. */
const FONTS = [
  ['system-ui, sans-serif', 'Sans serif'],
  ['Georgia, serif', 'Serif'],
  ["ui-rounded, 'Arial Rounded MT Bold', sans-serif", 'Rounded'],
  ["Impact, 'Arial Narrow', sans-serif", 'Condensed'],
  ['ui-monospace, monospace', 'Monospace'],
] as const;

const WEIGHTS = [
  [300, 'Light'],
  [400, 'Regular'],
  [700, 'Bold'],
  [900, 'Black'],
] as const;

const SHAPES = [
  [undefined, 'Automatic'],
  [3, 'Banner, 3:1'],
  [16 / 9, 'Wide, 16:9'],
  [4 / 3, 'Classic, 4:3'],
  [1, 'Square'],
  [4 / 5, 'Portrait, 4:5'],
  [9 / 16, 'Tall, 9:16'],
] as const;

const PICTURE_KINDS = [
  ['image', 'Fill the frame'],
  ['logo', 'Show as a logo'],
] as const;

/** Its colour reads on a light page and on a dark one, where the heading shows until the shader is ready. */
const HEADING: TextContent = {
  kind: 'text',
  text: 'Hello',
  font: FONTS[0][0],
  weight: 900,
  size: 22,
  color: '#d9467e',
};

/** A size at which the longest word fits on a line and all the lines fit a wide frame, even in a broad bold font. */
function sizeToFit(text: string): number {
  const longest = Math.max(...text.split(/\s/).map((word) => word.length));
  return Math.max(4, Math.floor(Math.min(HEADING.size, 120 / longest, 58 / Math.sqrt(text.length))));
}

const pick = (composition: Composition, asLogo = false): void =>
  pickFiles(asLogo ? 'image/*' : 'image/*,video/*', false, (files) => void takeContent(composition, files, asLogo));

/** The button that was pressed has gone by the next frame, so the keyboard moves on to what took its place. */
const focusSoon = (selector: string): number =>
  requestAnimationFrame(() => {
    const control = document.querySelector<HTMLElement>(selector);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  });

function sources(composition: Composition): TemplateResult {
  const source = (name: IconName, label: string, act: () => void): TemplateResult =>
    html`<button @click=${act}>${icon(name)}${label}</button>`;
  const addHeading = (): void => {
    composition.change(setContent(composition.project, HEADING));
    focusSoon('.content-panel [type=text]');
  };
  return html`<div class="sources">
      ${source('picture', 'Picture or video', () => pick(composition))}
      ${source('logo', 'Logo', () => pick(composition, true))} ${source('text', 'Heading', addHeading)}
    </div>
    <p class="hint">Or drop a file anywhere. Nothing is uploaded.</p>`;
}

const typedField = (label: string, value: string, set: (text: string) => void): TemplateResult =>
  html`<label class="field">
    <span>${label}</span>
    <input type="text" .value=${live(value)} @input=${(event: Event) => set(valueOf(event))} />
  </label>`;

function heading(composition: Composition, content: TextContent): TemplateResult {
  const set = (changes: Partial<TextContent>): void =>
    composition.change(setContent(composition.project, { ...content, ...changes }), `content ${Object.keys(changes)}`);
  // The size follows the text until the visitor chooses one.
  const retype = (text: string): void =>
    set(content.size === sizeToFit(content.text) ? { text, size: sizeToFit(text) } : { text });
  return html`${typedField('Heading', content.text, retype)}
    <div class="two">
      ${choiceField('Font', FONTS, content.font, (font) => set({ font }))}
      ${choiceField('Weight', WEIGHTS, content.weight, (weight) => set({ weight }))}
    </div>
    <div class="uniforms">
      ${uniformField({ name: 'Text size', value: content.size, min: 4, max: 50, step: 0.5 }, (size) => set({ size: +size }))}
      ${uniformField({ name: 'Text colour', type: 'color', value: content.color }, (color) => set({ color }))}
    </div>`;
}

function media(composition: Composition, content: MediaContent): TemplateResult {
  const { kind, file, width, height, alt = '' } = content;
  const url = composition.files.url(file);
  const set = (changes: Partial<MediaContent>, control?: string): void =>
    composition.change(setContent(composition.project, { ...content, ...changes }), control);
  return html`<button class="file" title="Choose another file" @click=${() => pick(composition, kind === 'logo')}>
      ${url && kind !== 'video' ? html`<img src=${url} alt="" />` : icon(url ? 'play' : 'upload')}
      <b>${file.name}</b><small>${url ? `${width} × ${height} · Replace` : 'Missing. Choose it again'}</small>
    </button>
    ${kind === 'video' ? nothing : segments('Use of the picture', PICTURE_KINDS, kind, (kind) => set({ kind }))}
    ${typedField('Description, for screen readers', alt, (alt) => set({ alt }, 'alt'))}`;
}

export function contentPanel(composition: Composition): TemplateResult {
  const { content } = composition.project;
  const remove = (): void => {
    composition.change(setContent(composition.project));
    focusSoon('.sources button');
  };
  return html`<section class="pane content-panel" aria-labelledby="content-heading">
    <header>
      <h2 id="content-heading">Your content</h2>
      ${content ? iconButton('trash', 'Remove the content', remove) : nothing}
    </header>
    ${!content ? sources(composition) : content.kind === 'text' ? heading(composition, content) : media(composition, content)}
  </section>`;
}

export function framePanel(composition: Composition): TemplateResult {
  const { project } = composition;
  const clear = { name: 'Let the page show through', type: 'bool', value: !!project.transparent };
  return html`<section class="pane frame-panel" aria-labelledby="frame-heading">
    <header><h2 id="frame-heading">Frame</h2></header>
    ${choiceField<number | undefined>('Shape', SHAPES, project.aspect, (aspect) => composition.change({ ...project, aspect }))}
    ${uniformField(clear, (on) => composition.change({ ...project, transparent: on === 'true' || undefined }))}
  </section>`;
}
