import type { Gpu } from '../gl/gpu.js';
import { createTexture } from '../gl/texture.js';
import type { Input, InputContext } from '../input.js';
import { BINS, Spectrum, WINDOW } from './spectrum.js';

const SILENCE = 128;

/** Shadertoy's audio texture: the spectrum in row 0 and the wave in row 1. Subclasses say where the sound comes from. */
export abstract class AudioTexture implements Input {
  readonly target: GLenum;
  readonly texture: WebGLTexture;
  readonly size = [BINS, 2, 1] as const;
  readonly filter = 'linear';
  readonly wrap = 'clamp';
  readonly fixedSampler = true;
  version = 0;

  protected readonly gpu: Gpu;
  protected readonly signal: AbortSignal;
  protected readonly texels = new Uint8ClampedArray(BINS * 2).fill(SILENCE, BINS);
  /** What `showSamples` shows: mono, from -1 to 1. */
  protected readonly samples = new Float32Array(WINDOW);

  readonly #spectrum = new Spectrum();
  readonly #bytes = new Uint8Array(this.texels.buffer);

  constructor({ gpu, signal }: InputContext) {
    this.target = gpu.gl.TEXTURE_2D;
    this.gpu = gpu;
    this.signal = signal;
    this.texture = createTexture(gpu, { format: 'r8', size: [BINS, 2], levels: 1 }, signal);
    this.upload();
  }

  /** `seconds` since the samples last shown decides how much of their spectrum lingers. */
  protected showSamples(seconds: number): void {
    this.#spectrum.analyse(this.samples, seconds > 0 ? seconds : Infinity, this.texels);
    for (let i = 0; i < BINS; i++) this.texels[BINS + i] = Math.floor(SILENCE * (1 + this.samples[i]));
    this.upload();
  }

  protected showAnalyser(analyser: AnalyserNode): void {
    analyser.getByteFrequencyData(this.#bytes.subarray(0, BINS));
    analyser.getByteTimeDomainData(this.#bytes.subarray(BINS));
    this.upload();
  }

  protected showSilence(): void {
    this.texels.fill(0).fill(SILENCE, BINS);
    this.upload();
  }

  protected upload(): void {
    const { gl } = this.gpu;
    this.gpu.edit(gl.TEXTURE_2D, this.texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, BINS, 2, gl.RED, gl.UNSIGNED_BYTE, this.#bytes);
    this.version++;
  }
}
