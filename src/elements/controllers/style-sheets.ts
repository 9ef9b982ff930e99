import type { CSSResult, ReactiveController } from 'lit';
import { type ControllerHost, windowOf } from './controller.js';

/** A constructed style sheet serves only the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

function sheetFor(styles: CSSResult, view: typeof window): CSSStyleSheet {
  const sheets = sheetsByDocument.get(view.document) ?? new Map<CSSResult, CSSStyleSheet>();
  let sheet = sheets.get(styles);
  if (!sheet) (sheet = new view.CSSStyleSheet()).replaceSync(styles.cssText);
  sheetsByDocument.set(view.document, sheets.set(styles, sheet));
  return sheet;
}

/** Adopts styles into a document or shadow root, once. */
export function adopt(root: DocumentOrShadowRoot, styles: CSSResult, view: typeof window): void {
  const sheet = sheetFor(styles, view);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Gives the shadow root its styles in whichever document the host is. Lit's own adoption knows only one. */
export class StyleSheetsController implements ReactiveController {
  readonly #styles: CSSResult[];
  #own?: CSSStyleSheet;
  #rules = '';

  constructor(
    private readonly host: ControllerHost,
    styles: readonly CSSResult[],
  ) {
    this.#styles = [...styles];
    host.addController(this);
  }

  hostConnected(): void {
    const { shadowRoot: root, ownerDocument } = this.host;
    // Moving to another document empties the list.
    if (!root || !ownerDocument.defaultView || (this.#own && root.adoptedStyleSheets.includes(this.#own))) return;
    this.#own = new ownerDocument.defaultView.CSSStyleSheet();
    this.#own.replaceSync(this.#rules);
    this.add(this.#styles.splice(0));
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#own];
  }

  /** Adds the styles of a part that is loaded on need. */
  add(styles: readonly CSSResult[]): void {
    const { shadowRoot: root, ownerDocument } = this.host;
    this.#styles.push(...styles);
    if (root && ownerDocument.defaultView) for (const each of styles) adopt(root, each, windowOf(this.host));
  }

  /** Sets the rules that are this element's alone. Returns whether they changed. */
  setRules(rules: string): boolean {
    if (rules === this.#rules) return false;
    this.#rules = rules;
    this.#own?.replaceSync(rules);
    return true;
  }
}
