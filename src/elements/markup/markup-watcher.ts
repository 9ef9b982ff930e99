import type { Declaration } from '../../formats/declaration.js';
import { ShaderError } from '../../runtime/errors.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Warn } from './attributes.js';
import { readMarkup } from './markup.js';
import type { ShaderCanvasElement } from '../shader-canvas.js';

const TEXT_CHANGES: MutationObserverInit = { subtree: true, childList: true, characterData: true };

/** Reads an element's markup, and calls `onChange` whenever that, or something it names by `#id`, may have changed. */
export class MarkupWatcher {
  /** Goes up when an id comes to name another element, which the markup's text does not show. */
  revision = 0;

  readonly #edits: MutationObserver;
  readonly #page: MutationObserver;
  #named = new Map<string, Element | null>();
  #listening?: AbortController;

  constructor(
    private readonly host: ShaderCanvasElement,
    signal: AbortSignal,
    private readonly onChange: () => void,
  ) {
    this.#edits = new MutationObserver((records) => {
      // The element follows its own attributes itself, and most of them, like `style`, are nothing to the pipeline.
      if (
        records.some(
          ({ type, target, attributeName }) =>
            type !== 'attributes' || target !== host || /^(look|colors)$/.test(`${attributeName}`),
        )
      )
        onChange();
    });
    this.#page = new MutationObserver(() => {
      if ([...this.#named].some(([id, element]) => this.#find(id) !== element)) onChange();
    });
    onAbort(signal, () => this.#stop());
  }

  read(warn: Warn): Declaration | ShaderError {
    const { host, onChange } = this;
    const before = this.#named;
    this.#stop();
    const { signal } = (this.#listening = new AbortController());
    const follow = (element: Element, attributes = false): void => {
      this.#edits.observe(element, { ...TEXT_CHANGES, attributes });
      for (const template of [element, ...element.querySelectorAll('template')]) {
        if (template instanceof HTMLTemplateElement) this.#edits.observe(template.content, TEXT_CHANGES);
      }
      element.addEventListener('input', onChange, { signal });
    };
    const lookUp = (id: string, text: boolean): Element | null => {
      const element = this.#find(id);
      if (before.has(id) && before.get(id) !== element) this.revision++;
      this.#named.set(id, element);
      this.#page.observe(host.getRootNode(), { subtree: true, childList: true, attributeFilter: ['id'] });
      if (element && text) follow(element);
      return element;
    };
    this.#named = new Map();
    follow(host, true);
    try {
      return readMarkup(host, { warn, lookUp });
    } catch (error) {
      if (error instanceof ShaderError) return error;
      throw error;
    }
  }

  #find(id: string): Element | null {
    return (
      (this.host.getRootNode() as Partial<Document>).getElementById?.(id) ?? this.host.ownerDocument.getElementById(id)
    );
  }

  #stop(): void {
    this.#edits.disconnect();
    this.#page.disconnect();
    this.#listening?.abort();
  }
}
