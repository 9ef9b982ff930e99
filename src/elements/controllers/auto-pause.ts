import { ConnectedController, type ControllerHost } from './controller.js';

export type PauseReason = 'reduced-motion' | 'too-slow';

/** Pauses the element for a reason that the visitor can overrule. */
export class AutoPauseController extends ConnectedController {
  /** Why it has paused by itself, if it has. */
  reason?: PauseReason;
  /** Someone asked for it to play, which counts for more than a preference for reduced motion. */
  playRequested = false;

  #reducedMotion?: MediaQueryList;

  /** `isAnimated` tells whether the picture would move if it played. */
  constructor(
    protected override readonly host: ControllerHost & { paused: boolean },
    private readonly isAnimated: () => boolean,
  ) {
    super(host);
  }

  protected connect(view: Window, signal: AbortSignal): void {
    this.#reducedMotion = view.matchMedia('(prefers-reduced-motion:reduce)');
    this.#reducedMotion.addEventListener('change', () => this.host.requestUpdate(), { signal });
  }

  get prefersCalm(): boolean {
    return !!this.#reducedMotion?.matches;
  }

  hostUpdate(): void {
    const { host } = this;
    if (this.reason && !host.paused) {
      // Morphing a page back to the server's markup takes the attribute away, though nobody has asked for motion.
      const morphed = !host.hasAttribute('paused') && !navigator.userActivation?.isActive;
      this.playRequested ||= !morphed;
      this.pauseFor(morphed ? this.reason : undefined);
    }
    const calm = this.prefersCalm && !this.playRequested;
    if (calm && !host.paused && this.isAnimated()) this.pauseFor('reduced-motion');
    else if (!calm && this.reason === 'reduced-motion') this.pauseFor(undefined);
  }

  /** With no reason, it plays on. */
  pauseFor(reason: PauseReason | undefined): void {
    this.reason = reason;
    this.host.paused = !!reason;
  }
}
