/** The sound of one of the page's own media elements, which the page or its visitor plays. */
import { brief } from '../../runtime/errors.js';
import type { InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import { AudioTexture } from '../../runtime/sound/audio-texture.js';
import { createAudioContext, setAudioState, setAudioUse } from '../../runtime/sound/speaker.js';
import type { InputHost } from '../host.js';
import { fileError } from '../shared/files.js';
import { CORS_REMEDY, isForeign } from '../shared/page-elements.js';

/** Once an element is joined to a context, its sound goes that way for good. So there is one, and it is never closed. */
let pageContext: AudioContext | undefined;
const sources = new WeakMap<HTMLMediaElement, MediaElementAudioSourceNode>();

export class PageAudio extends AudioTexture {
  time = 0;
  #analyser?: AnalyserNode;
  #playing = false;

  constructor(
    private readonly media: HTMLMediaElement,
    private readonly name: string,
    context: InputContext,
    host: InputHost,
  ) {
    super(context);
    const { signal } = this;
    const tryToJoin = (): void => {
      if (media.paused) return;
      this.#join().then(
        () => host.wake(),
        (error: unknown) => signal.aborted || host.fail(error),
      );
    };
    this.#checkOrigin();
    media.addEventListener('playing', tryToJoin, { signal });
    // WebKit starts an audio context only inside a gesture. These arrive after the page's own handlers have called play().
    for (const type of ['click', 'keyup'])
      media.ownerDocument.defaultView?.addEventListener(type, tryToJoin, { signal });
    tryToJoin();
  }

  get live(): boolean {
    // After a pause, it goes on until the spectrum has died away.
    return !!this.#analyser && (!this.media.paused || this.texels.some((level, i) => i < this.size[0] && level));
  }

  update(): void {
    if (!this.#playing) return;
    this.time = this.media.currentTime;
    if (this.#analyser) this.showAnalyser(this.#analyser);
  }

  setPlaying(playing: boolean): void {
    this.#playing = playing;
  }

  /** Joining a foreign element would silence it for the page as well. */
  #checkOrigin(): void {
    if (!isForeign(this.media)) return;
    const url = brief(this.media.currentSrc || this.media.src);
    throw fileError(this.name, `plays ${url} from another origin: ${CORS_REMEDY}`, 'load');
  }

  async #join(): Promise<void> {
    const { media, signal } = this;
    const context = (pageContext ??= createAudioContext());
    if (this.#analyser) return setAudioState(context, 'resume');
    this.#checkOrigin();
    // A context that is not yet allowed to run would swallow the sound.
    await context.resume();
    if (this.#analyser || signal.aborted) return;
    const source = sources.get(media) ?? this.#takeOver(context);
    const analyser = (this.#analyser = source.connect(context.createAnalyser()) as AnalyserNode);
    onAbort(signal, () => source.disconnect(analyser));
  }

  #takeOver(context: AudioContext): MediaElementAudioSourceNode {
    const { media } = this;
    try {
      const source = context.createMediaElementSource(media);
      source.connect(context.destination);
      sources.set(media, source);
      const declareUse = (): void => setAudioUse(source, media.paused ? undefined : 'playback');
      for (const type of ['playing', 'pause', 'emptied']) media.addEventListener(type, declareUse);
      declareUse();
      return source;
    } catch {
      throw fileError(this.name, 'is already joined to another Web Audio context', 'load');
    }
  }
}
