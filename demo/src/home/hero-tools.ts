import { html, type TemplateResult } from 'lit';
import type { ShaderCanvasElement } from 'shader-canvas-element';
import { icon } from '../shared/icons.js';
import { LightElement } from '../shared/light-element.js';
import { dedent } from '../shared/markup.js';
import { hold, playAll } from './motion.js';

/** The buttons on the shader at the top of the page. */
export class HeroTools extends LightElement {
  static override properties = { held: { state: true } };

  private held = matchMedia('(prefers-reduced-motion: reduce)').matches;

  #toggle(): void {
    this.held = !this.held;
    if (this.held) hold(true);
    else playAll();
  }

  async #edit(): Promise<void> {
    const hero = document.querySelector<ShaderCanvasElement>('.hero > shader-canvas');
    const [{ fromPipeline }, { shareLink }] = await Promise.all([
      import('../playground/model/from-pipeline.js'),
      import('../playground/storage/link.js'),
      hero?.ready,
    ]);
    if (!hero?.pipeline) return;
    const passes = hero.pipeline.passes.map((pass) => ({ ...pass, code: dedent(pass.code) }));
    location.assign(await shareLink(fromPipeline({ ...hero.pipeline, passes, title: 'Silk' })));
  }

  protected override render(): TemplateResult {
    return html`
      <button class="button" @click=${this.#edit}>Edit this shader</button>
      <button class="button" @click=${this.#toggle}>
        ${icon(this.held ? 'play' : 'pause')}${this.held ? 'Play all' : 'Pause all'}
      </button>
    `;
  }
}

customElements.define('hero-tools', HeroTools);
