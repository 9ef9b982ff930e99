import { html, type TemplateResult } from 'lit';
import './copy-button.js';
import { moduleHtml } from './export/html.js';
import { highlight } from './highlight.js';
import { LightElement } from './light-element.js';
import { toHtml } from './markup.js';
import { segments } from './segments.js';
import { SINGLE_SCRIPT } from './site-url.js';

/** A file written into the HTML can be megabytes long. It is copied whole, but shown cut short. (`{64,}` would overflow the stack.) */
const abridge = (text: string): string => text.replace(/(;base64,[\w+/]{24})[\w+/]{64}[\w+/=]*/g, '$1…');

/** Shows markup under a script tag that makes it run, with a button that copies both. */
export class EmbedCode extends LightElement {
  static override properties = { markup: { attribute: false }, chunks: { attribute: false }, ownCopy: { state: true } };

  markup = '';
  /** The files of `dist/` that the markup downloads. */
  chunks: string[] = [];
  private ownCopy = false;

  protected override render(): TemplateResult {
    const scripts = this.ownCopy
      ? moduleHtml('dist/', this.chunks)
      : toHtml({ name: 'script', attributes: { defer: true, src: SINGLE_SCRIPT } });
    const text = this.markup && `${scripts}\n\n${this.markup}\n`;
    const hosts = [
      [false, 'This site'],
      [true, 'My own copy'],
    ] as const;
    return html`
      <div class="embed-bar">
        <span class="label" aria-hidden="true">Script from</span>
        ${segments('Script from', hosts, this.ownCopy, (ownCopy) => (this.ownCopy = ownCopy))}
        <copy-button label="Copy HTML" .text=${text}></copy-button>
      </div>
      <pre class="listing" tabindex="0"><code>${highlight(abridge(text), 'html')}</code></pre>
      <p class="hint">
        ${
          this.ownCopy
            ? html`Put the package’s <code>dist</code> folder beside your page. Visitors fetch only the parts it uses.`
            : html`Works in any page for as long as this site can be reached. To publish, use your own copy.`
        }
      </p>
    `;
  }
}

customElements.define('embed-code', EmbedCode);
