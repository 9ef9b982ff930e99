import { ShaderError } from '../errors.js';
import { type Consent, SAMPLE_RATE } from '../input.js';
import { onAbort } from '../lifetime.js';

/** Shaders count samples and spectrum bins at this rate, so the browser converts to the device's. */
export function createAudioContext(sampleRate: number | null = SAMPLE_RATE): AudioContext {
  if (typeof AudioContext === 'undefined') throw new ShaderError('unsupported', 'This browser has no Web Audio.');
  return new AudioContext(sampleRate ? { sampleRate } : {});
}

/** Changes of state are refused only by a context that has been closed meanwhile, or that has no device to play on. */
export const setAudioState = (context: AudioContext, state: 'resume' | 'suspend' | 'close'): void =>
  void context[state]().catch(() => undefined);

const uses = new Map<object, 'playback' | 'capture'>();
let holdsSession = false;

/**
 * An iPhone on silent mutes Web Audio unless the page's audio session is of the type `playback`, and that type ends any
 * capture. So it is set while something plays and nothing captures. A type that the page has chosen is left alone.
 */
export function setAudioUse(user: object, use: 'playback' | 'capture' | undefined): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (use) uses.set(user, use);
  else uses.delete(user);
  const all = new Set(uses.values());
  if (!audioSession || audioSession.type !== (holdsSession ? 'playback' : 'auto')) return void (holdsSession = false);
  const wanted = all.has('playback') && !all.has('capture');
  if (wanted !== holdsSession) audioSession.type = wanted ? 'playback' : 'auto';
  holdsSession = wanted;
}

/** The visitor's switch for sound. No audio context exists while it is off, and none runs while nothing plays. */
export class Speaker implements Consent {
  readonly kind = 'sound';
  #context?: AudioContext;
  #playing = false;

  /** `onChange` is called when `output` may have changed. */
  constructor(
    private readonly signal: AbortSignal,
    private readonly onChange: () => void,
  ) {
    onAbort(signal, () => this.stop());
  }

  get active(): boolean {
    return !!this.#context;
  }

  /** The context to play on, while there should be sound and there can be. */
  get output(): AudioContext | undefined {
    return this.#playing && this.#context?.state === 'running' ? this.#context : undefined;
  }

  async start(): Promise<void> {
    if (this.#context || this.signal.aborted) return;
    const context = (this.#context = createAudioContext());
    context.addEventListener('statechange', () => {
      if (!this.#playing && context.state === 'running') setAudioState(context, 'suspend');
      this.onChange();
    });
    // Even while paused: having once run in a gesture is what lets it resume later.
    setAudioState(context, 'resume');
    this.#changed();
  }

  stop(): void {
    const context = this.#context;
    if (!context) return;
    this.#context = undefined;
    this.#changed();
    setAudioState(context, 'close');
  }

  setPlaying(playing: boolean): void {
    if (playing === this.#playing) return;
    this.#playing = playing;
    this.#changed();
    if (this.#context) setAudioState(this.#context, playing ? 'resume' : 'suspend');
  }

  #changed(): void {
    setAudioUse(this, this.active && this.#playing ? 'playback' : undefined);
    this.onChange();
  }
}
