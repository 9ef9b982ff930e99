import type { ReactiveController } from 'lit';
import type { ShaderError, Warn } from '../../runtime/errors.js';
import type { InputOpener } from '../../runtime/input.js';
import { delay, onAbort } from '../../runtime/lifetime.js';
import type { Pipeline, Size } from '../../runtime/pipeline/pipeline.js';
import { Player } from '../../runtime/playback/player.js';
import { ShaderFrameEvent } from '../events.js';
import type { Settings } from '../markup/settings.js';
import { type ControllerHost, nextUpdate, windowOf } from './controller.js';
import type { SizeController } from './size.js';
import type { VisibilityController } from './visibility.js';

export interface PlaybackHost {
  size: Pick<SizeController, 'css' | 'follow' | 'pixels' | 'measure' | 'cornerRadius'>;
  visibility: Pick<VisibilityController, 'near' | 'onScreen' | 'printing' | 'drawn'>;
  settings(): Settings;
  /** The box that the canvas goes in. */
  stage(): Element;
  opener(player: Player): InputOpener;
  warn: Warn;
  /** There is a new player, which lasts as long as `signal`. */
  started(player: Player, signal: AbortSignal): void;
  appeared(): void;
  tooSlow(): void;
  /** The running shader has failed or, without an error, has recovered. */
  failed(error?: ShaderError): void;
}

/** For an element that another samples, but that is not displayed and has no `resolution`. */
const UNSEEN_SIZE: Size = [640, 360];

/** Gives the element a player while it is on a page, and tells that how large it is and whether it is seen. */
export class PlaybackController implements ReactiveController {
  player?: Player;
  /** The canvas holds a picture. */
  hasPicture = false;

  #life?: AbortController;
  #canvas?: HTMLCanvasElement;
  /** A time that was set before there was a clock. */
  #startTime = 0;
  /** What the code of a pipeline asks about the box. */
  #reads: { pipeline?: Pipeline; corners?: boolean; ratio?: boolean } = {};
  /** Other elements that sample this one's picture. */
  readonly #viewers = new Set<{ onDraw(): void }>();

  constructor(
    private readonly host: ControllerHost,
    private readonly parts: PlaybackHost,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#configure();
    // An element that is only being moved is back before this runs.
    setTimeout(() => this.host.isConnected || this.#life?.abort());
  }

  hostUpdated(): void {
    if (this.host.isConnected && !this.player) this.#start();
    this.#configure();
  }

  get time(): number {
    return this.player?.time ?? this.#startTime;
  }

  set time(time: number) {
    if (this.player) this.player.seek(time);
    else this.#startTime = time;
  }

  get mayLoad(): boolean {
    return this.parts.settings().eager || this.#viewers.size > 0 || this.parts.visibility.near;
  }

  /** Whether there is a size to draw at. If none is known, it looks, rather than wait a frame to be told. */
  findSize(): boolean {
    this.parts.size.follow();
    if (!this.#drawingSize()) this.parts.size.measure();
    this.#configure();
    return !!this.#drawingSize();
  }

  /** Resolves once `condition` holds, which is asked again after each update. Rejects when `signal` ends. */
  async until(condition: () => boolean, signal: AbortSignal): Promise<void> {
    while (!signal.aborted && !condition()) {
      await nextUpdate(this.host, signal);
      // Code that awaits `ready` must not run inside a ResizeObserver's callback. But printing waits for no timer.
      if (!this.parts.visibility.printing) await delay();
    }
    signal.throwIfAborted();
  }

  /** Counts as being in view, and tells of each new picture, until `signal` ends. */
  addViewer(onDraw: () => void, signal: AbortSignal): void {
    const viewer = { onDraw };
    this.#viewers.add(viewer);
    this.host.requestUpdate();
    onAbort(signal, () => {
      this.#viewers.delete(viewer);
      this.host.requestUpdate();
    });
  }

  #start(): void {
    const { host, parts } = this;
    const { signal } = (this.#life = new AbortController());
    const frameEvent = new ShaderFrameEvent();
    const player: Player = new Player(
      {
        warn: parts.warn,
        place: (canvas) => signal.aborted || this.#place(canvas),
        opener: async () => parts.opener(player),
        drawn: (frame, picture) => {
          if (picture) this.#pictureDrawn();
          if (frame) frameEvent.fire(host);
        },
        changed: () => {
          this.hasPicture &&= player.hasScene;
          host.requestUpdate();
        },
        fail: (error) => signal.aborted || parts.failed(error),
        tooSlow: parts.tooSlow,
      },
      signal,
    );
    this.player = player;
    if (this.#startTime) player.seek(this.#startTime);
    this.#startTime = 0;
    onAbort(signal, () => {
      this.player = undefined;
      this.hasPicture = false;
      this.#place();
    });
    parts.started(player, signal);
  }

  #pictureDrawn(): void {
    this.parts.visibility.drawn();
    if (this.#viewers.size) for (const { onDraw } of this.#viewers) onDraw();
    if (!this.hasPicture) this.host.requestUpdate();
    this.hasPicture = true;
  }

  #place(canvas?: HTMLCanvasElement): void {
    const stage = this.parts.stage();
    // The shared context's canvas may have moved on to another element already.
    if (this.#canvas?.parentNode === stage) this.#canvas.remove();
    this.#canvas = canvas;
    canvas?.setAttribute('part', 'canvas');
    if (canvas) stage.prepend(canvas);
  }

  #drawingSize(): Size | undefined {
    const { resolution, maxPixelRatio } = this.parts.settings();
    return resolution ?? this.parts.size.pixels(maxPixelRatio) ?? (this.#viewers.size ? UNSEEN_SIZE : undefined);
  }

  #configure(): void {
    const { host, player, parts } = this;
    if (!player) return;
    const size = this.#drawingSize();
    const seen = (parts.visibility.onScreen && !!size) || this.#viewers.size > 0;
    const visible = seen && !host.ownerDocument.hidden;
    const appeared = visible && !player.visible;
    player.setWindow(windowOf(host));
    player.setUrgent(parts.visibility.printing);
    this.describeBox();
    player.configure(parts.settings(), visible, size);
    if (appeared) parts.appeared();
  }

  /** Tells the player of the element's box. What would cost a look at the page is done only for a shader that asks. */
  readonly describeBox = (): void => {
    const { player } = this;
    const { size } = this.parts;
    const pipeline = player?.request?.pipeline;
    const reads = (name: string): boolean => !!pipeline?.passes.some(({ code }) => code.includes(name));
    if (pipeline !== this.#reads.pipeline)
      this.#reads = { pipeline, corners: reads('iCornerRadius'), ratio: reads('iPixelRatio') };
    const { corners, ratio } = this.#reads;
    // With `resolution`, frame 0 does not wait to be told the size.
    if (!size.css[0] && (corners || ratio)) size.measure();
    if (size.css[0]) player?.setDisplay(size.css[0], corners ? size.cornerRadius() : undefined);
  };
}
