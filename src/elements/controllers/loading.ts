import { CONTENT, readsContent } from '../../formats/content.js';
import { type Declaration, pictureOf, presetsOf } from '../../formats/declaration.js';
import type { Progress } from '../../formats/fetch.js';
import { compiledPreset, presetKey, watchPresets } from '../../presets/registry.js';
import { ShaderError, toShaderError, type Warn } from '../../runtime/errors.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Pipeline } from '../../runtime/pipeline/pipeline.js';
import type { BuiltScene, Player, PrepareTransition } from '../../runtime/playback/player.js';
import { buildWithRepairs, fetchPipeline } from '../load.js';
import type { CanvasMarkup } from '../markup/canvas-markup.js';
import { MarkupWatcher } from '../markup/markup-watcher.js';
import type { TransitionSetting } from '../markup/transition.js';
import { ConnectedController, type ControllerHost } from './controller.js';
import type { PlaybackController } from './playback.js';
import type { StatusController } from './status.js';
import type { UniformsController } from './uniforms.js';

type LoadingElement = ControllerHost & CanvasMarkup;

export interface LoadingHost {
  status: Pick<StatusController, 'begin' | 'succeed' | 'fail' | 'failQuietly' | 'pipeline'>;
  playback: Pick<PlaybackController, 'mayLoad' | 'findSize' | 'until' | 'describeBox'>;
  uniforms: Pick<UniformsController, 'resolve' | 'declare' | 'edit'>;
  progress: Progress;
  /** How a change of picture would arrive now. Undefined for a cut. */
  transition(): TransitionSetting | undefined;
  warn: Warn;
  /** The markup has been read, or `readsContent` may have changed. */
  changed(): void;
  /** A new pipeline has drawn its first picture. */
  loaded(): void;
}

/** Names the shader that the element's attributes ask for. Another name starts afresh. */
export const sourceOf = ({ preset, src, shader }: LoadingElement): string =>
  JSON.stringify(preset ? presetKey(`${preset}`) : [src || '', shader || '']);

const isEmpty = ({ preset, source, passes, layers }: Declaration): boolean =>
  !(preset || source || passes.length || layers?.length);

/** Keeps the running pipeline in step with the markup. Loads can be abandoned at any point, and the newest wins. */
export class LoadingController extends ConnectedController {
  /** The markup as it was last read. */
  declaration?: Declaration;

  /** The pipeline of the newest load that has come so far. */
  #resolved?: Pipeline;
  #player?: Player;
  #watcher?: MarkupWatcher;
  /** Tells the markup that was last loaded from any other. */
  #key?: string;
  #source?: string;
  /** Tells the picture that is running from any other. */
  #picture?: string;
  #presetRevision = 0;
  #current?: AbortController;
  /** Loads that have ended. What they made stays cached until the next one has had its chance to take it over. */
  readonly #ended = new Set<AbortController>();

  constructor(
    protected override readonly host: LoadingElement,
    private readonly parts: LoadingHost,
  ) {
    super(host);
  }

  protected connect({ document }: Window, signal: AbortSignal): void {
    if (!this.#player) this.parts.status.begin();
    if (document.readyState === 'loading') document.addEventListener('readystatechange', this.check, { signal });
    this.invalidate();
  }

  hostUpdated(): void {
    this.checkIfEdited();
  }

  /** Until a pipeline is at hand this is a guess, which errs towards showing the content. */
  get readsContent(): boolean {
    const { declaration } = this;
    if (this.#resolved) return [this.#resolved, this.parts.status.pipeline].some((each) => each && readsContent(each));
    if (!declaration || isEmpty(declaration)) return true;
    const { content, preset = '', layers = [] } = declaration;
    const readByLayer = layers.some(({ channels }) => channels.some(({ src }) => src?.startsWith(CONTENT)));
    return !!content && (readByLayer || compiledPreset(preset)?.takesPicture !== false);
  }

  /** Loads into this player from now on, until `signal` ends. */
  start(player: Player, signal: AbortSignal): void {
    this.#player = player;
    this.#watcher = new MarkupWatcher(this.host, signal, this.check);
    watchPresets((name) => {
      if (!this.declaration || !presetsOf(this.declaration).some((preset) => presetKey(preset) === name)) return;
      this.#presetRevision++;
      this.#source = undefined;
      this.check();
    }, signal);
    onAbort(signal, () => {
      for (const load of [this.#current, ...this.#ended]) load?.abort();
      this.#ended.clear();
      this.#resolved = undefined;
      this.#player = this.#watcher = this.#key = this.#source = this.#current = this.declaration = undefined;
    });
  }

  /** The element's own attributes have changed, or its place. */
  invalidate(): void {
    this.#watcher?.invalidate();
  }

  /** As `check`, but at no cost when nothing is known to have been touched. */
  checkIfEdited(): void {
    if (this.#watcher?.edited) this.check();
  }

  /** Reads the markup, and starts a load if it is not what was last loaded. */
  readonly check = (): void => {
    const { host, parts } = this;
    const [player, watcher] = [this.#player, this.#watcher];
    // Until the parser is done, children and elements named by id may be missing.
    if (!player || !watcher || !host.isConnected || host.ownerDocument.readyState === 'loading') return;
    const warnings: string[] = [];
    const markup = watcher.read((message) => warnings.push(message));
    const declaration = markup instanceof ShaderError ? undefined : markup;
    const source = sourceOf(host);
    const revisions = [watcher.revision, this.#presetRevision];
    const key = JSON.stringify([
      declaration ?? `${markup}`,
      warnings,
      revisions,
      source,
      !!host.transparent,
      host.resolution,
    ]);
    this.declaration = declaration;
    parts.changed();
    if (key === this.#key) return;
    this.#key = key;
    this.#current?.abort();
    // Values need no load, and the very next frame should have them.
    if (declaration && source === this.#source) parts.uniforms.edit(declaration);
    parts.status.begin();
    void this.#load(markup, warnings, player, (this.#current = new AbortController()));
  };

  /** Always yields first, so that edits made in the same breath come to one load. */
  async #until(condition: () => boolean, signal: AbortSignal): Promise<void> {
    await Promise.resolve();
    this.checkIfEdited();
    await this.parts.playback.until(condition, signal);
  }

  async #load(
    markup: Declaration | ShaderError,
    warnings: string[],
    player: Player,
    load: AbortController,
  ): Promise<void> {
    const { playback, status, warn } = this.parts;
    const empty = !(markup instanceof ShaderError) && isEmpty(markup);
    let error: ShaderError | undefined;
    try {
      await this.#until(() => empty || playback.mayLoad, load.signal);
      warnings.forEach(warn);
      if (markup instanceof ShaderError) throw markup;
      if (empty)
        throw new ShaderError('invalid', 'There is no shader to run: give the element a preset, a src or code.');
      if (!(await this.#run(markup, player, load))) return;
    } catch (cause) {
      if (load.signal.aborted) return;
      error = toShaderError(cause);
    }
    for (const old of this.#ended) {
      if (old === load || player.uses(old.signal)) continue;
      old.abort();
      this.#ended.delete(old);
    }
    this.#ended.add(load);
    if (this.#current === load) this.#current = undefined;
    if (this.#current || load.signal.aborted) return;
    if (!error) this.parts.loaded();
    if (!error) status.succeed();
    else if (empty) status.failQuietly(error);
    else status.fail(error, true);
  }

  /** Undefined for a cut, which is also what is left when the chunk cannot be had. */
  async #loadTransition(declaration: Declaration, signal: AbortSignal): Promise<PrepareTransition | undefined> {
    const transition = pictureOf(declaration) === this.#picture ? undefined : this.parts.transition();
    const chunk = transition && (await import('../transitions.js').catch(() => undefined));
    return transition && chunk?.prepareTransition(transition, this.parts.warn, signal);
  }

  /** Resolves with true once the first picture is drawn, or with false if another load came first. */
  async #run(declaration: Declaration, player: Player, load: AbortController): Promise<boolean> {
    const { host, parts } = this;
    const { playback, uniforms } = parts;
    const { signal } = load;
    const source = sourceOf(host);
    const options = { signal, transparent: !!host.transparent, fresh: source !== this.#source };
    const preparing = player.hasScene ? this.#loadTransition(declaration, signal) : undefined;
    playback.findSize();
    const fetching = fetchPipeline(declaration, host, parts, signal);
    player.warmUp();
    const pipeline = uniforms.resolve(await fetching, declaration);
    signal.throwIfAborted();
    this.#resolved = pipeline;
    parts.changed();
    const prepare = await preparing;
    let built: BuiltScene;
    do {
      built = await buildWithRepairs(player, { ...options, pipeline }, prepare);
      await this.#until(() => playback.findSize(), signal);
    } while (built.lost);
    // From here on it is not abandoned: a listener for its first frame may well edit the markup.
    this.#ended.add(load);
    this.#current = undefined;
    return player.run(built, () => {
      this.#source = source;
      this.#picture = pictureOf(declaration);
      parts.status.pipeline = built.request.pipeline;
      uniforms.declare(built.request.pipeline, declaration, source);
      playback.describeBox();
    });
  }
}
