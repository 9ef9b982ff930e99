import { html, nothing, type TemplateResult } from 'lit';
import { type Project, shownLayers } from '../../playground/model/project.js';
import { isEmpty } from '../../playground/model/to-markup.js';
import type { Runner } from '../../playground/ui/runner.js';
import { iconButton } from '../../shared/icons.js';
import { LightElement } from '../../shared/light-element.js';
import { presetInfo } from '../../shared/presets.js';
import { segments } from '../../shared/segments.js';
import type { Painter, Thumbnail } from '../painter.js';
import type { ProjectThumbnail } from './thumbnail.js';

const PLACES = [
  ['hero', 'Hero'],
  ['card', 'Card'],
  ['phone', 'Phone'],
] as const;

const SCHEMES = [
  [false, 'Light'],
  [true, 'Dark'],
] as const;

/** The shape that each place gives to a project that has none of its own. */
const ASPECTS = { hero: 16 / 9, card: 4 / 3, phone: 3 / 4 };

/** The running project in a mock-up of a page, which scrolls and can be light or dark. */
export class ComposerStage extends LightElement {
  static override properties = {
    project: { attribute: false },
    problem: { attribute: false },
    place: { state: true },
    dark: { state: true },
    picture: { state: true },
  };

  runner!: Runner;
  painter!: Painter;
  project!: Project;
  problem?: string;
  private place: keyof typeof ASPECTS = 'hero';
  private dark = matchMedia('(prefers-color-scheme: dark)').matches;
  private picture?: Thumbnail;
  /** The element also pauses itself, for reduced motion or a slow shader. */
  readonly #pauses = new MutationObserver(() => this.requestUpdate());

  protected override willUpdate(): void {
    this.runner.aspect = this.project.aspect ?? ASPECTS[this.place];
    this.#pauses.disconnect();
    this.#pauses.observe(this.runner.canvas, { attributeFilter: ['paused'] });
  }

  /** Values that glide as the element appears do so again. */
  #restart(): void {
    const { canvas } = this.runner;
    canvas.reset();
    canvas.style.animationName = 'none';
    canvas.getAnimations();
    canvas.style.animationName = '';
  }

  /** Sample text over the picture, in whichever of black and white reads better on it. */
  #headline(): unknown {
    const kind = this.project.content?.kind;
    const marks = shownLayers(this.project).some(({ preset }) => presetInfo(preset)?.family === 'logos');
    if (this.place === 'card' || kind === 'text' || kind === 'logo' || marks) return nothing;
    const { light = 0, cover = 1 } = this.picture ?? {};
    const pale = light + (this.dark ? 0 : 1 - cover) > 0.58;
    const measured = (event: Event): unknown => (this.picture = (event.target as ProjectThumbnail).drawn);
    return html`<div class="headline ${pale ? 'on-pale' : ''}" aria-hidden="true">
      <b>Your headline goes here</b><span>Sample text, to see how it reads. It is not exported.</span>
      <project-thumbnail
        hidden
        .measured=${true}
        .painter=${this.painter}
        .project=${this.project}
        @paint=${measured}
      ></project-thumbnail>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { canvas, sheet } = this.runner;
    const note = isEmpty(this.project) ? 'No layer is showing. Add one to see an effect.' : this.problem;
    const lines = html`<div class="lines" aria-hidden="true"><i></i><i></i><i></i><i></i></div>`;
    return html`
      <div class="stage-bar">
        ${segments('Preview as', PLACES, this.place, (place) => (this.place = place))}
        ${segments('Page colour', SCHEMES, this.dark, (dark) => (this.dark = dark))}
        ${iconButton(canvas.paused ? 'play' : 'pause', canvas.paused ? 'Play' : 'Pause', () =>
          canvas.paused ? canvas.play() : canvas.pause(),
        )}
        ${iconButton('restart', 'Restart', () => this.#restart())}
      </div>
      <div class="desk">
        <div class="mock ${this.place} ${this.dark ? 'dark-page' : ''}" role="region" aria-label="Preview" tabindex="0">
          <div class="mock-nav" aria-hidden="true"><i></i><i></i><i></i><i></i></div>
          <div class="mock-item">
            <div class="mock-picture">${sheet}${canvas}${this.#headline()}</div>
            ${lines}
          </div>
          <div class="mock-rest">${lines}${lines}${lines}</div>
        </div>
        <div class="stage-note" role="status">${note ? html`<p class="caution">${note}</p>` : nothing}</div>
      </div>
    `;
  }
}

customElements.define('composer-stage', ComposerStage);
