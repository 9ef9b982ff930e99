import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Pipeline } from '../../runtime/pipeline/pipeline.js';

/** A shader's metadata comes from strangers, and a `javascript:` link would run in the page. */
function webAddress(link?: string): URL | undefined {
  try {
    const url = new URL(link ?? '');
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** "Title by author", as a link where there is one. */
export function credit({ title, author, link }: Pipeline): TemplateResult | typeof nothing {
  const url = webAddress(link);
  const name = title || (author ? '' : url?.host);
  if (!name && !author) return nothing;
  const byline = author ? `${name ? ' by' : 'By'} ` : '';
  const whole = `${name}${byline}${author ?? ''}`;
  // <bdi> keeps right-to-left marks in one name from reordering the other.
  const text = html`<bdi class="title">${name}</bdi
    >${author ? html`<span>${byline}<bdi>${author}</bdi></span>` : nothing}`;
  return url
    ? html`<a
        part="credit"
        class="credit owed"
        title=${whole}
        href=${url.href}
        target="_blank"
        rel="noopener nofollow ugc"
        >${text}</a
      >`
    : html`<span part="credit" class="credit ${author ? 'owed' : ''}" title=${whole}>${text}</span>`;
}
