/** Media elements of our own: loading them, and keeping them with the element's clock. */
import { onAbort } from '../../runtime/lifetime.js';
import type { InputHost } from '../host.js';
import { mediaError } from '../shared/files.js';
import { firstEvent } from '../shared/page-elements.js';

/** The speeds that every browser plays at. */
const MIN_RATE = 1 / 16;
const MAX_RATE = 16;

/** It belongs to the element's document, whose gestures and visibility decide whether it may play. */
export const createVideo = ({ element }: InputHost): HTMLVideoElement =>
  Object.assign(element.ownerDocument.createElement('video'), { muted: true, playsInline: true });

/** Gives a detached element its file, and resolves once it knows its size and duration. */
export async function loadMedia(
  media: HTMLMediaElement,
  url: string,
  preload: 'auto' | 'metadata',
  signal: AbortSignal,
): Promise<void> {
  Object.assign(media, { crossOrigin: 'anonymous', loop: true, preload, src: url });
  onAbort(signal, () => {
    // Only this frees the decoder and the connection at once.
    media.removeAttribute('src');
    media.load();
  });
  media.load();
  if ((await firstEvent(media, ['loadedmetadata', 'error'], signal)) === 'error') throw await mediaError(url, signal);
}

/** For a file that breaks off, or turns out damaged, after it has opened. */
export function reportFailure(media: HTMLMediaElement, url: string, host: InputHost, signal: AbortSignal): void {
  const report = (error: unknown): void => {
    if (!signal.aborted) host.fail(error);
  };
  media.addEventListener('error', () => void mediaError(url, signal).then(report), { signal });
}

export class MediaPlayback {
  playing = false;

  constructor(
    readonly media: HTMLMediaElement,
    signal: AbortSignal,
  ) {
    // Where a browser refuses even muted playback, as to save power, it allows it in any gesture.
    for (const type of ['pointerup', 'touchend', 'keydown']) {
      media.ownerDocument.addEventListener(type, () => this.resume(), { signal, capture: true, passive: true });
    }
  }

  setPlaying(playing: boolean, speed: number): void {
    const rate = Math.min(Math.max(speed, MIN_RATE), MAX_RATE);
    if (this.media.playbackRate !== rate) this.media.playbackRate = rate;
    if (this.playing === (playing && speed > 0)) return;
    this.playing = !this.playing;
    if (this.playing) this.resume();
    else this.media.pause();
  }

  resume(): void {
    if (this.playing && this.media.paused) this.media.play().catch(() => undefined);
  }

  /** It loops, so `time` may be past its end. A stream can only be rewound. */
  seek(time: number): void {
    const { media } = this;
    const { duration } = media;
    const position = duration < Infinity ? time - duration * Math.floor(time / duration) : time ? NaN : 0;
    if (Number.isFinite(position) && position !== media.currentTime) media.currentTime = position;
  }
}
