import type { ControlsHost } from './host.js';

/** `m:ss`, or `h:mm:ss` from an hour on. */
export function formatTime(seconds: number): string {
  const whole = Math.trunc(Math.abs(seconds));
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const pad = (count: number): string => `${count}`.padStart(2, '0');
  return `${seconds <= -1 ? '-' : ''}${hours ? `${hours}:${pad(minutes)}` : minutes}:${pad(whole % 60)}`;
}

/** Keeps the time in a text node of its own, so that a frame costs one comparison and a second one write. */
export class TimeReadout {
  readonly node = new Text();
  #shown?: number;

  constructor(private readonly element: ControlsHost) {}

  follow(on: boolean): void {
    if (on) this.element.addEventListener('shader-frame', this.#refresh);
    else this.element.removeEventListener('shader-frame', this.#refresh);
    this.#refresh();
  }

  readonly #refresh = (): void => {
    // Sixty steps of 1/60 add up to a hair under 1.
    const seconds = Math.trunc(this.element.currentTime * (1 + 1e-9));
    if (seconds !== this.#shown) this.node.data = formatTime((this.#shown = seconds));
  };
}
