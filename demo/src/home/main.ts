/** The front page. The shaders in its HTML need none of this; it adds the gallery and the buttons. */
import { highlightPage } from '../shared/highlight.js';
import './gallery.js';
import './hero-tools.js';
import { showSource } from './source-listing.js';

/** A link to a preset on this page opens it in the composer. */
function followPresetLink(): void {
  if (new URLSearchParams(location.hash.slice(1)).has('preset')) location.replace(`compose.html${location.hash}`);
}

followPresetLink();
addEventListener('hashchange', followPresetLink);
highlightPage();
for (const code of document.querySelectorAll<HTMLElement>('[data-source-of]')) {
  const element = document.getElementById(code.dataset.sourceOf ?? '');
  if (element) showSource(element, code);
}
