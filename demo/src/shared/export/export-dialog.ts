/** Every way out of the playground and the composer. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { ShaderCanvasElement } from 'shader-canvas-element';
import type { Size } from '../../../../src/runtime/pipeline/pipeline.js';
import { aspectOf, filesOf, type Project } from '../../playground/model/project.js';
import { toMarkup } from '../../playground/model/to-markup.js';
import type { FileStore } from '../../playground/storage/file-store.js';
import { download } from '../../playground/transfer/disk.js';
import { Dialog } from '../dialog.js';
import '../embed-code.js';
import { icon } from '../icons.js';
import { formatBytes, listOf, messageOf } from '../message.js';
import { segments } from '../segments.js';
import { chunksFor, loadManifest, type Manifest } from './chunks.js';
import { byName, embedHtml, inlineFiles, offlinePage, type Page } from './html.js';
import type { Job } from './job.js';
import { DEFAULT_SETTINGS, type MediaSettings, sizeFields, videoFields } from './media-settings.js';
import { backdropOf, sizeOf, toPng } from './picture.js';
import type { Original } from './stage.js';

export interface Subject {
  project: Project;
  files: FileStore;
  /** The element that shows the project. */
  preview: ShaderCanvasElement;
  /** Anything truthy if the project has an error. */
  problem?: unknown;
}

/** Makes a file. */
type Make = (job: Job) => Promise<Pick<Page, 'blob'> & Partial<Page>>;

const FILE_PLACES = [
  [false, 'Inside the HTML'],
  [true, 'Beside the page'],
] as const;

const STATE = { state: true };

export class ExportDialog extends Dialog {
  static override properties = { beside: STATE, settings: STATE, running: STATE, outcome: STATE, manifest: STATE };

  private beside = false;
  private settings = DEFAULT_SETTINGS;
  private running?: { name: string; done?: number; life: AbortController };
  /** What there is to say about the last download. */
  private outcome?: { text: string; caution: boolean };
  private manifest?: Manifest;
  #subject!: Subject;
  /** With the files written into it. */
  #markup = '';

  async show(subject: Subject): Promise<void> {
    const { project, files, preview } = (this.#subject = subject);
    this.outcome = undefined;
    this.#markup = embedHtml(project, await inlineFiles(project, files));
    await this.showModal();
    // The preloads go by what is running. Without them the markup still works.
    await preview.ready.catch(() => undefined);
    this.manifest = await loadManifest().catch(() => undefined);
  }

  protected override closed(): void {
    this.running?.life.abort();
  }

  get #original(): Original {
    const { project, files, preview } = this.#subject;
    return { tag: toMarkup(project, (file) => files.url(file)), preview };
  }

  get #size(): Size {
    return this.settings.size ?? sizeOf(this.#subject.preview);
  }

  readonly #makeZip: Make = async ({ signal }) => {
    const { project, files, preview } = this.#subject;
    return (await import('./zip.js')).toZip(project, files, preview, signal);
  };

  readonly #makePage: Make = ({ signal }) => {
    const { project, files, preview } = this.#subject;
    return offlinePage(project, files, backdropOf(preview), signal);
  };

  readonly #makePicture: Make = async (job) => ({ blob: await toPng(this.#original, this.#size, job) });

  readonly #makeVideo: Make = async (job) => {
    const { settings } = this;
    // Encoders store colour for blocks of two by two pixels.
    const [width, height] = this.#size.map((side) => side + (side % 2));
    const { toVideo } = await import('./video.js');
    return { blob: await toVideo(this.#original, { ...settings, size: [width, height] }, settings.format, job) };
  };

  /** One at a time. The preview rests meanwhile, so that it leaves the GPU to the export. */
  async #save(name: string, extension: string, make: Make, button: HTMLElement): Promise<void> {
    if (this.running) return;
    const { project, preview } = this.#subject;
    const { paused } = preview;
    const life = new AbortController();
    preview.paused = true;
    this.outcome = undefined;
    this.running = { name, life };
    // On a small screen the progress bar would come to lie over it.
    void this.updateComplete.then(() => button.scrollIntoView({ block: 'nearest' }));
    try {
      const { blob, outside } = await make({
        signal: life.signal,
        progress: (done) => (this.running = { name, life, done }),
      });
      life.signal.throwIfAborted();
      download(blob, project.title, extension);
      this.outcome = outside?.length
        ? { text: `The page could not take in ${listOf(outside)}, and still loads that.`, caution: true }
        : { text: `Saved the ${name}, ${formatBytes(blob.size)}.`, caution: false };
    } catch (cause) {
      const caution = !life.signal.aborted;
      this.outcome = { text: caution ? `That could not be saved. ${messageOf(cause)}` : 'Cancelled.', caution };
    } finally {
      if (this.querySelector('.export-progress')?.contains(document.activeElement)) button.focus();
      this.running = undefined;
      preview.paused = paused;
    }
  }

  #button(title: string, about: string, name: string, extension: string, make: Make): TemplateResult {
    const save = (event: Event): unknown => this.#save(name, extension, make, event.currentTarget as HTMLElement);
    return html`<button class="export-button" aria-disabled=${!!this.running} @click=${save}>
      ${icon('download')}<b>${title}</b><small>${about}</small>
    </button>`;
  }

  #aboutFiles(): unknown {
    const { project, files } = this.#subject;
    const all = filesOf(project);
    if (!all.length) return nothing;
    const missing = all.filter((file) => !files.blob(file)).map(({ name }) => name);
    const names = listOf(all.map(({ name }) => name));
    return html`<div class="embed-bar">
        <span class="label" aria-hidden="true">Your files</span>
        ${segments('Your files', FILE_PLACES, this.beside, (beside) => (this.beside = beside))}
        <span class="hint">
          ${this.beside ? `Upload ${names} to the page’s folder.` : `With ${names} it is ${formatBytes(this.#markup.length)}.`}
        </span>
      </div>
      ${
        missing.length && !this.beside
          ? html`<p class="caution">Not in this browser, so left out or exported as a pattern: ${listOf(missing)}.</p>`
          : nothing
      }`;
  }

  #embed(): TemplateResult {
    const { project, preview } = this.#subject;
    const tag = this.beside ? toMarkup(project, byName) : this.#original.tag;
    return html`<h3>Embed in your page</h3>
      ${this.#aboutFiles()}
      <embed-code
        .markup=${this.beside ? embedHtml(project, byName) : this.#markup}
        .chunks=${this.manifest ? chunksFor(tag, preview.pipeline, this.manifest) : []}
      ></embed-code>
      ${
        project.author
          ? html`<p class="hint">This shader is by ${project.author}, and its licence goes with it.</p>`
          : nothing
      }`;
  }

  #status(): TemplateResult {
    const { running, outcome } = this;
    return html`<div class="export-status" ?data-busy=${!!(running ?? outcome)}>
      <p role="status" class=${outcome?.caution ? 'caution' : ''}>
        ${running ? `Making the ${running.name}…` : outcome?.text}
      </p>
      ${
        running
          ? html`<div class="export-progress">
              <progress aria-label="Progress" value=${running.done ?? nothing}></progress>
              <button class="button" @click=${() => running.life.abort()}>Cancel</button>
            </div>`
          : nothing
      }
    </div>`;
  }

  protected override heading(): string {
    return 'Export';
  }

  protected override content(): TemplateResult {
    const { settings } = this;
    const { project, preview, problem } = this.#subject;
    const change = (changes: Partial<MediaSettings>): unknown => (this.settings = { ...this.settings, ...changes });
    // The guards keep each step of progress from listing the markup again, or undoing what is being typed.
    return html`
      ${problem ? html`<p class="caution">The shader has an error, which the HTML will have too.</p>` : nothing}
      <div class="export-columns">
        <div>
          ${guard([this.beside, this.manifest], () => this.#embed())}
          <h3>A page of its own</h3>
          <div class="export-pages">
            ${this.#button('Zip', 'A folder to upload to any web host.', 'zip', 'zip', this.#makeZip)}
            ${this.#button('Single-file page', 'Script, shader and files in one. Works offline.', 'page', 'html', this.#makePage)}
          </div>
        </div>
        <div>
          <h3>Picture or video</h3>
          ${guard([settings], () => sizeFields(settings, sizeOf(preview), aspectOf(project), change))}
          ${this.#button('PNG', 'The picture as it is now.', 'picture', 'png', this.#makePicture)}
          ${guard([settings], () => videoFields(settings, change))}
          ${this.#button('Video', 'From the start, without sound.', 'video', settings.format, this.#makeVideo)}
        </div>
      </div>
      ${this.#status()}
    `;
  }
}

customElements.define('export-dialog', ExportDialog);
