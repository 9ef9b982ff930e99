import { css } from 'lit';
import { onAbort } from '../../runtime/lifetime.js';
import { findContent } from '../markup/content.js';
import { ConnectedController, type ControllerHost, windowOf } from './controller.js';
import { adopt } from './style-sheets.js';

export interface ContentHost {
  /** Whether the shader reads the content, or may yet turn out to. */
  isRead(): boolean;
  slot(name: 'content' | 'fallback'): HTMLSlotElement;
}

/** `::slotted` cannot reach a picture inside `<picture>`, a paragraph or a link, so the page's own tree gets this. */
const WRAPPED_PICTURE = css`
  :where(shader-canvas > :is(picture, :is(p, a):not([slot])):not([slot='fallback']) :is(img, video, svg)) {
    height: 100%;
    min-width: 100%;
    max-width: 100%;
    min-height: 100%;
    max-height: 100%;
    object-fit: cover;
  }
`;

/** The `<img>` of a `<picture>`, or the element itself if it is a picture of another kind. */
const pictureIn = (content: Element): Element | null =>
  content.matches('img,video,svg,canvas') ? content : content.querySelector(':scope:is(picture) > img');

/** Keeps the author's picture or text in the flow of the page, where it gives the element its shape and its name. */
export class ContentController extends ConnectedController {
  element?: Element;
  /** Declarations for the host, which give it the place that the picture had before the script arrived. */
  placement = '';

  #assigned?: Element;
  #fallback?: Element;

  constructor(
    host: ControllerHost,
    private readonly parts: ContentHost,
  ) {
    super(host);
  }

  get kind(): 'picture' | 'text' | undefined {
    return this.element && (pictureIn(this.element) ? 'picture' : 'text');
  }

  protected connect({ document }: Window, signal: AbortSignal): void {
    // In a new place the page's rules for it may be others.
    this.#assigned = this.host;
    if (document.readyState !== 'loading') return;
    // Nothing else looks at the children until the parser is done.
    const observer = new MutationObserver(() => this.refresh());
    observer.observe(this.host, { childList: true, subtree: true });
    document.addEventListener('readystatechange', () => observer.disconnect(), { signal });
    onAbort(signal, () => observer.disconnect());
  }

  /** The children may have changed, or what the shader reads. */
  refresh(): void {
    const fallback = this.host.querySelector(':scope > [slot=fallback]') ?? undefined;
    if (this.#find() !== this.element || fallback !== this.#fallback) this.host.requestUpdate();
  }

  #find(): Element | undefined {
    return this.parts.isRead() ? findContent(this.host) : undefined;
  }

  hostUpdate(): void {
    this.element = this.#find();
  }

  hostUpdated(): void {
    const { host, parts, element } = this;
    if (!host.isConnected) return;
    const fallbacks = host.querySelectorAll(':scope > [slot=fallback]');
    if (fallbacks.length || this.#fallback) parts.slot('fallback').assign(...fallbacks);
    this.#fallback = fallbacks[0];
    const child = element && [...host.children].find((each) => each.contains(element));
    if (element === this.#assigned && (!child || child.assignedSlot)) return;
    this.#assigned = element;
    parts.slot('content').assign(...(child ? [child] : []));
    const picture = element && pictureIn(element);
    this.placement = picture ? placementOf(picture, parts.slot('content')) : '';
    if (picture && picture !== child) adopt(host.getRootNode() as Document, WRAPPED_PICTURE, windowOf(host));
  }
}

/** The host shrinks to the picture, as it did while it was an unknown inline element, unless the page says otherwise. */
function placementOf(picture: Element, slot: HTMLSlotElement): string {
  // While a box is not rendered, its lengths read as the page wrote them, and no layout is needed.
  slot.classList.add('measuring');
  const { display, width, verticalAlign } = getComputedStyle(picture);
  const hasMargins = [picture, ...slot.assignedElements()]
    .map((box) => getComputedStyle(box))
    .some(({ marginTop, marginBottom }) => parseFloat(marginTop) || parseFloat(marginBottom));
  slot.classList.remove('measuring');
  const fillsLine = width === 'auto' && picture.matches('svg[viewBox]:not([width],[height])');
  const share = fillsLine ? '100%' : width.endsWith('%') && width;
  // Margins pass through a block, but would lie inside an inline block.
  if (hasMargins) return `width:${share || 'fit-content'};max-width:100%`;
  const alignment = display.startsWith('inline') ? verticalAlign : 'top';
  return `display:inline-block;vertical-align:${alignment};width:${share || 'auto'};max-width:100%`;
}
