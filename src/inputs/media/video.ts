/** A video file. It loops, and is muted until the visitor asks for sound. */
import type { Consent, Input, InputContext } from '../../runtime/input.js';
import { delay, SharedCache } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { fileError, mediaError } from '../shared/files.js';
import { expectFrame, VideoTexture } from '../shared/live-texture.js';
import { firstEvent } from '../shared/page-elements.js';
import { openAudio } from './audio.js';
import { createVideo, loadMedia, MediaPlayback, reportFailure } from './playback.js';

const PRELOAD_MS = 2000;

/** Each browser has its own way to tell of a sound track. */
interface SoundClues {
  mozHasAudio?: boolean;
  audioTracks?: { length: number };
  webkitAudioDecodedByteCount?: number;
}

/** One element's playing of one file, whichever channels show it. */
class Clip extends MediaPlayback implements Consent {
  readonly kind = 'sound';
  /** The `iTime` that the position is known to fit. */
  #clock?: number;

  get active(): boolean {
    return !this.media.muted;
  }

  get hasSound(): boolean {
    const { mozHasAudio, audioTracks, webkitAudioDecodedByteCount } = this.media as SoundClues;
    return !!(mozHasAudio || audioTracks?.length || webkitAudioDecodedByteCount);
  }

  async start(): Promise<void> {
    this.media.muted = false;
    this.resume();
  }

  stop(): void {
    this.media.muted = true;
  }

  override seek(time: number): void {
    this.#clock = time;
    super.seek(time);
  }

  /** While it does not play, time moves only by `step()`, and the video is moved along. */
  follow(time: number): void {
    if (!this.playing && time !== (this.#clock ?? time)) this.seek(time);
    this.#clock = time;
  }
}

class VideoFile extends VideoTexture {
  constructor(
    private readonly clip: Clip,
    channel: Channel,
    context: InputContext,
    host: InputHost,
  ) {
    super(clip.media as HTMLVideoElement, channel, context, host);
  }

  get consent(): Consent | undefined {
    return this.clip.hasSound ? this.clip : undefined;
  }

  override update(time = 0): void {
    this.clip.follow(time);
    super.update();
  }

  setPlaying(playing: boolean, speed: number): void {
    this.clip.setPlaying(playing, speed);
  }

  seek(time: number): void {
    this.clip.seek(time);
  }
}

const clips = new WeakMap<HTMLElement, SharedCache<Clip>>();

/** Phones may load no frame until asked to play, and may refuse that too. Then the picture starts without one. */
async function firstFrame(video: HTMLVideoElement, signal: AbortSignal): Promise<void> {
  if (video.readyState >= video.HAVE_CURRENT_DATA) return;
  if (await Promise.race([firstEvent(video, ['loadeddata', 'error'], signal), delay(PRELOAD_MS)])) return;
  await video.play().catch(() => undefined);
  video.pause();
  video.currentTime = 0;
}

async function loadClip(url: string, host: InputHost, signal: AbortSignal): Promise<Clip> {
  const video = createVideo(host);
  const presented = expectFrame(video);
  await loadMedia(video, url, 'auto', signal);
  if (!video.videoWidth && /\.ogv($|[?#])/i.test(url))
    throw fileError(url, 'is Theora video, which this browser lacks');
  await firstFrame(video, signal);
  if (video.error) throw await mediaError(url, signal);
  if (video.videoWidth) await presented();
  reportFailure(video, url, host, signal);
  return new Clip(video, signal);
}

/** Not every browser plays Ogg or WebM, so an MP4 beside the file may take its place, as on Shadertoy. */
const loadClipOrMp4 = (url: string, host: InputHost, signal: AbortSignal): Promise<Clip> =>
  loadClip(url, host, signal).catch((error: unknown) => {
    const mp4 = url.replace(/\.(ogv|webm)(?=$|[?#])/i, '.mp4');
    if (mp4 === url || signal.aborted) throw error;
    return loadClip(mp4, host, signal).catch(() => Promise.reject(error as Error));
  });

export async function openVideo(channel: Channel, context: InputContext, host: InputHost): Promise<Input> {
  const { src = '' } = channel;
  const cache = clips.get(host.element) ?? new SharedCache();
  clips.set(host.element, cache);
  const clip = await cache.get(src, context.signal, (life) => loadClipOrMp4(src, host, life));
  // WebM, MP4 and Ogg files may hold sound alone.
  if (!(clip.media as HTMLVideoElement).videoWidth) return openAudio(src, context, host);
  return new VideoFile(clip, channel, context, host);
}
