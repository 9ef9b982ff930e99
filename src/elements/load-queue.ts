import type { Declaration } from '../formats/declaration.js';
import { presetKey, watchPresets } from '../presets/registry.js';
import { ShaderError, toShaderError } from '../runtime/errors.js';
import type { Draft } from '../runtime/recovery/keeper.js';
import { onAbort } from '../runtime/lifetime.js';
import { loadDeclaration } from './loader.js';
import { MarkupWatcher } from './markup/markup-watcher.js';
import type { Mount } from './mount.js';
import type { ShaderCanvasElement } from './shader-canvas.js';

/** A new one of these starts afresh. */
export const sourceOf = ({ preset, src, shader }: ShaderCanvasElement): string =>
  JSON.stringify(preset ? presetKey(preset) : [src || '', shader || '']);

/** Keeps the running pipeline in step with the markup. Loads can be abandoned at any point, and the newest wins. */
export class LoadQueue {
  readonly #watcher: MarkupWatcher;
  #key?: string;
  #source?: string;
  #presetRevision = 0;
  #current?: AbortController;
  /** Loads that have ended. What they made stays cached until the next one has had its chance to take it over. */
  readonly #ended = new Set<AbortController>();
  #resume?: () => void;

  constructor(
    private readonly mount: Mount,
    private readonly signal: AbortSignal,
  ) {
    const { element } = mount.host;
    this.#watcher = new MarkupWatcher(element, signal, () => this.check());
    watchPresets((name) => {
      if (name !== presetKey(element.preset ?? '')) return;
      this.#presetRevision++;
      this.#source = undefined;
      this.check();
    }, signal);
    document.addEventListener('readystatechange', () => this.check(), { signal });
    onAbort(signal, () => {
      for (const load of [this.#current, ...this.#ended]) load?.abort();
    });
  }

  /** Starts a load if the markup is not what was last loaded. */
  check(): void {
    const { mount } = this;
    const { element } = mount.host;
    // Until the parser is done, children and elements named by id may be missing.
    if (this.signal.aborted || !element.isConnected || document.readyState === 'loading') return;
    const warnings: string[] = [];
    const markup = this.#watcher.read((message) => warnings.push(message));
    const content = markup instanceof ShaderError ? markup.message : markup;
    const revisions = [this.#watcher.revision, this.#presetRevision];
    const key = JSON.stringify([
      content,
      warnings,
      revisions,
      sourceOf(element),
      !!element.transparent,
      element.resolution,
    ]);
    if (key === this.#key) return;
    this.#key = key;
    this.#current?.abort();
    // Numbers need no load, and the very next frame should have them.
    if (!(markup instanceof ShaderError) && sourceOf(element) === this.#source) mount.uniforms?.edit(markup.uniforms);
    mount.host.readiness.renew();
    mount.render();
    void this.#load(markup, warnings, (this.#current = new AbortController()));
  }

  /** Whether loading may begin, or there is a size to draw at, may have changed. */
  recheck(): void {
    // In a task of its own: code that awaits `ready` must not run inside a ResizeObserver's callback.
    if (this.#resume) setTimeout(this.#resume);
    this.#resume = undefined;
  }

  /** Always yields, so that edits made in the same breath come to one load. */
  async #until(condition: () => boolean, signal: AbortSignal): Promise<void> {
    await Promise.resolve();
    this.check();
    while (!signal.aborted && !condition()) await new Promise<void>((resume) => (this.#resume = resume));
    signal.throwIfAborted();
  }

  async #load(markup: Declaration | ShaderError, warnings: string[], load: AbortController): Promise<void> {
    const { mount } = this;
    const { player, host } = mount;
    const { element } = host;
    const { keeper } = player;
    const { signal } = load;
    const source = sourceOf(element);
    const empty = !(markup instanceof ShaderError || markup.preset || markup.source || markup.passes.length);
    let error: ShaderError | undefined;
    try {
      await this.#until(() => empty || mount.mayLoad, signal);
      warnings.forEach(host.warn);
      if (markup instanceof ShaderError) throw markup;
      if (empty)
        throw new ShaderError('invalid', 'There is no shader to run: give the element a preset, a src or code.');
      let draft: Draft;
      mount.findSize();
      do {
        draft = await loadDeclaration(markup, mount, {
          signal,
          transparent: !!element.transparent,
          fresh: source !== this.#source,
        });
        await this.#until(() => mount.findSize(), signal);
      } while (draft.scene.gpu.life.aborted);
      // From here on it is not abandoned: a listener for its first frame may well edit the markup.
      this.#ended.add(load);
      this.#current = undefined;
      player.start(draft, () => {
        this.#source = source;
        mount.pipeline = draft.order.pipeline;
        mount.uniforms?.declare(mount.pipeline.uniforms ?? [], source);
      });
    } catch (cause) {
      if (signal.aborted) return;
      error = toShaderError(cause);
    }
    for (const old of this.#ended) {
      if (old === load || old.signal === keeper.order?.signal) continue;
      old.abort();
      this.#ended.delete(old);
    }
    this.#ended.add(load);
    if (this.#current === load) this.#current = undefined;
    if (!this.#current && !this.signal.aborted) mount.ended(error, empty);
  }
}
