import { html, nothing, type TemplateResult } from 'lit';
import { type Project, shownLayers } from '../../playground/model/project.js';
import { writtenPasses } from '../../playground/model/to-markup.js';
import { LightElement } from '../../shared/light-element.js';
import { posterOf } from '../../shared/presets.js';
import type { Painter, Thumbnail } from '../painter.js';

/** A thumbnail that is on show waits this long for a slider to come to rest. */
const SETTLE_MS = 300;

/** A preset as it comes, with nothing of the visitor's, has a ready-made picture. */
function readyMade(project: Project): string | undefined {
  const [layer, ...others] = shownLayers(project);
  if (!layer || others.length || project.content || project.transparent || writtenPasses(project).length)
    return undefined;
  const changed = layer.colors ?? layer.blend ?? layer.opacity ?? layer.values[0];
  return changed === undefined ? posterOf(layer.preset, layer.look) : undefined;
}

/** A small picture of a project, drawn once it is in view. Fires `paint` when it has a new one. */
export class ProjectThumbnail extends LightElement {
  static override properties = { project: { attribute: false }, drawn: { state: true }, inView: { state: true } };

  painter!: Painter;
  project!: Project;
  /** It is drawn even where there is a ready-made picture, and out of view. */
  measured = false;
  drawn?: Thumbnail;
  private inView = false;
  #key?: string;
  #waiting?: AbortController;
  readonly #view = new IntersectionObserver((entries) => (this.inView = entries.at(-1)!.isIntersecting));

  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.disconnect();
    this.inView = false;
  }

  protected override willUpdate(): void {
    const { painter, project } = this;
    const key = this.measured || (this.inView && !readyMade(project)) ? painter.keyOf(project) : undefined;
    if (key === this.#key) return;
    this.#key = key;
    this.#waiting?.abort();
    if (!key) return;
    const { signal } = (this.#waiting = new AbortController());
    const paint = async (): Promise<void> => {
      const drawn = painter.kept(key) ?? (await painter.paint(project, signal));
      if (signal.aborted) return;
      this.drawn = drawn;
      this.dispatchEvent(new Event('paint'));
    };
    setTimeout(() => void paint(), this.drawn && !painter.kept(key) ? SETTLE_MS : 0);
  }

  protected override render(): TemplateResult | typeof nothing {
    const src = readyMade(this.project) ?? this.drawn?.url;
    return src ? html`<img src=${src} alt="" loading="lazy" draggable="false" />` : nothing;
  }
}

customElements.define('project-thumbnail', ProjectThumbnail);

export const thumbnail = (painter: Painter, project: Project): TemplateResult =>
  html`<project-thumbnail .painter=${painter} .project=${project}></project-thumbnail>`;
