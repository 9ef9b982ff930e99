/** `prefilter="distance"`: the signed distance to the edge of a picture's opaque part. */
import { brief, ShaderError } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createDrawable, type DrawableTexture } from '../../runtime/gl/texture.js';
import type { Consent, Input } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import type { OpenInput } from '../host.js';
import { hasFullFloats } from '../shared/floats.js';
import { type Bounds, fitWithin } from '../shared/texture.js';
import { compilePrograms, FieldRenderer, type FieldPrograms } from './field.js';

/** A larger source is averaged down by a whole factor. */
const MAX_SIDE = 2048;
/** The textures in between take four times the field's memory, so they go once the source has rested this long. */
const REST_MS = 1000;

/** A source may tell which part of it holds a picture, as content with empty margins does. */
type FieldSource = Input & { bounds?: Bounds };

/** Stands in for its source, and passes on to it all that the runtime asks. */
class DistanceField implements Input {
  readonly target: GLenum;
  readonly filter = 'linear';
  readonly wrap = 'clamp';
  texture: WebGLTexture | null = null;
  size: Input['size'] = [0, 0, 0];
  version = 0;

  #sourceSize: Size = [0, 0];
  #sourceVersion?: number;
  #field?: DrawableTexture;
  #renderer?: FieldRenderer;
  #fieldLife?: AbortController;
  #rendererLife?: AbortController;
  #restTimer?: number;

  constructor(
    private readonly gpu: Gpu,
    private readonly programs: FieldPrograms,
    private readonly source: FieldSource,
    private readonly signal: AbortSignal,
  ) {
    this.target = source.target;
    onAbort(signal, () => this.#free());
  }

  get live(): boolean | undefined {
    return this.source.live;
  }

  get time(): number | undefined {
    return this.source.time;
  }

  get consent(): Consent | undefined {
    return this.source.consent;
  }

  update(time: number, redraw?: boolean): void {
    const { gpu, source } = this;
    source.update?.(time, redraw);
    if (source.version === this.#sourceVersion || this.signal.aborted) return;
    this.#sourceVersion = source.version;
    this.version++;
    const [width, height] = source.size;
    if (!source.texture || width !== this.#sourceSize[0] || height !== this.#sourceSize[1]) this.#free();
    if (!source.texture) return;
    this.#sourceSize = [width, height];
    this.#field ??= this.#allocate();
    if (!this.#renderer) {
      this.#rendererLife = new AbortController();
      this.#renderer = new FieldRenderer(gpu, this.programs, this.#sourceSize, this.#field, this.#rendererLife.signal);
    }
    this.#renderer.draw(source.texture, source.bounds);
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#freeRenderer(), REST_MS);
  }

  endFrame(): void {
    this.source.endFrame?.();
  }

  setPlaying(playing: boolean, speed: number): void {
    this.source.setPlaying?.(playing, speed);
  }

  seek(time: number): void {
    this.source.seek?.(time);
  }

  #allocate(): DrawableTexture {
    const { gpu } = this;
    const { signal } = (this.#fieldLife = new AbortController());
    const side = Math.max(...this.#sourceSize);
    const size = fitWithin(...this.#sourceSize, side / Math.ceil(side / MAX_SIDE));
    const field = createDrawable(gpu, { format: hasFullFloats(gpu) ? 'r32f' : 'r16f', size }, signal);
    this.texture = field.texture;
    this.size = [...size, 1];
    return field;
  }

  #freeRenderer(): void {
    clearTimeout(this.#restTimer);
    this.#rendererLife?.abort();
    this.#renderer = undefined;
  }

  #free(): void {
    this.#freeRenderer();
    this.#fieldLife?.abort();
    this.#field = undefined;
    this.texture = null;
    this.size = [0, 0, 0];
  }
}

export const open: OpenInput = async (channel, context, host, delegate) => {
  const { gpu, pass, signal } = context;
  if (!gpu.drawsHalf) {
    throw new ShaderError('unsupported', 'This device cannot draw into floats, which prefilter="distance" needs.');
  }
  const [programs, source] = await Promise.all([
    compilePrograms(gpu, signal),
    pass ?? delegate({ ...channel, prefilter: undefined, srgb: false }, context, host),
  ]);
  if (source.target !== gpu.gl.TEXTURE_2D) {
    const name = pass ? `pass "${channel.pass}"` : brief(channel.faces?.[0] ?? channel.src ?? '');
    throw new ShaderError('invalid', `prefilter="distance" cannot take ${name}: it needs a flat picture.`);
  }
  return new DistanceField(gpu, programs, source, signal);
};
