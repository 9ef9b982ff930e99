import type { ReactiveElement } from 'lit';
import type { Declaration } from '../../formats/declaration.js';
import { ShaderError, type Warn } from '../../runtime/errors.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { CanvasMarkup } from './canvas-markup.js';
import { readMarkup } from './markup.js';

const PARTS = 'template,textarea,shader-pass,shader-channel,shader-uniform';
const TEXT_CHANGES: MutationObserverInit = { subtree: true, childList: true, characterData: true };

/** Reads an element's markup, and calls `onChange` whenever that, or something it names by `#id`, may have changed. */
export class MarkupWatcher {
  /** Goes up when an id comes to name another element, which the markup's text does not show. */
  revision = 0;

  readonly #edits: MutationObserver;
  readonly #page: MutationObserver;
  #named = new Map<string, Element | null>();
  #listening?: AbortController;
  #invalid = true;
  /** What a script can change with no mutation yet: children's properties, and the values of text areas. */
  #children: Partial<ReactiveElement>[] = [];
  #textAreas: [HTMLTextAreaElement, string][] = [];

  constructor(
    private readonly host: CanvasMarkup,
    signal: AbortSignal,
    private readonly onChange: () => void,
  ) {
    this.#edits = new MutationObserver((records) => {
      if (this.#matters(records)) onChange();
    });
    this.#page = new MutationObserver(() => {
      if (this.#namesOthers()) onChange();
    });
    onAbort(signal, () => this.#stop());
  }

  /** Whether anything may have changed since the last `read`, even if `onChange` has not been called yet. */
  get edited(): boolean {
    return (this.#invalid ||=
      this.#matters(this.#edits.takeRecords()) ||
      this.#children.some((child) => child.isUpdatePending) ||
      this.#textAreas.some(([area, value]) => area.value !== value) ||
      this.#namesOthers());
  }

  invalidate(): void {
    this.#invalid = true;
  }

  read(warn: Warn): Declaration | ShaderError {
    const { host, onChange } = this;
    const before = this.#named;
    this.#stop();
    const { signal } = (this.#listening = new AbortController());
    const follow = (element: Element, attributes = false): void => {
      this.#edits.observe(element, { ...TEXT_CHANGES, attributes });
      for (const part of [element, ...element.querySelectorAll(PARTS)]) {
        const [template, area] = [part as HTMLTemplateElement, part as HTMLTextAreaElement];
        if (part.localName === 'template') this.#edits.observe(template.content, TEXT_CHANGES);
        else if (part.localName === 'textarea') this.#textAreas.push([area, area.value]);
        else if (part !== element) this.#children.push(part);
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
    this.#invalid = false;
    this.#children = [];
    this.#textAreas = [];
    follow(host, true);
    try {
      return readMarkup(host, { warn, lookUp });
    } catch (error) {
      if (error instanceof ShaderError) return error;
      throw error;
    }
  }

  /** The element follows its own attributes itself, and most of them, like `style`, are nothing to the pipeline. */
  #matters(records: MutationRecord[]): boolean {
    return records.some(({ type, target }) => type !== 'attributes' || target !== this.host);
  }

  #namesOthers(): boolean {
    for (const [id, element] of this.#named) if (this.#find(id) !== element) return true;
    return false;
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
