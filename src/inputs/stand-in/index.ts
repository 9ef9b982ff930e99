/** Generated media in place of a file that a Shadertoy export names and the page does not have. */
import { findStock, type Likeness } from '../../formats/shadertoy/stock.js';
import { brief } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { getProgram, type Program, useWith } from '../../runtime/gl/program.js';
import { createDrawable, createTexture } from '../../runtime/gl/texture.js';
import type { Input, InputContext } from '../../runtime/input.js';
import { withScratch } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { OpenInput } from '../host.js';
import { createCube, drawFaces, FACE_GLSL } from '../shared/cube.js';
import { shareInput, stillInput } from '../shared/still.js';
import { byteFormat } from '../shared/texture.js';
import { Music } from './music.js';
import code from './stand-in.glsl';

const VIDEO_FPS = 30;
const VIDEO_SECONDS = 30;

/** For a file that is not in the table. */
const unknown = ({ type }: Channel): Likeness => ({
  look: type === 'cubemap' ? 'room' : type === 'video' ? 'scene' : 'stone',
  size: type === 'cubemap' ? [256, 256] : type === 'video' ? [640, 360] : [512, 512],
  tone: [128, 122, 115],
  contrast: 40,
});

const compile = (gpu: Gpu, { look }: Likeness, signal: AbortSignal): Promise<Program> =>
  getProgram(gpu, `${FACE_GLSL}#define LOOK ${look}\n${code}`, signal);

/** All of them are set every time, as stand-ins of one look share a program. */
function uniformsFor(likeness: Likeness, { vflip = true }: Channel, time = 0): Record<string, unknown> {
  const { size, tone, above = tone, below = tone, contrast } = likeness;
  const unit = (color: readonly number[]): number[] => color.map((value) => value / 255);
  return {
    size,
    tone: unit(tone),
    above: unit(above),
    below: unit(below),
    contrast: contrast / 255,
    seed: tone[0] + tone[1],
    upright: vflip ? 1 : -1,
    time,
  };
}

const drawStill = (gpu: Gpu, likeness: Likeness, channel: Channel, life: AbortSignal): Promise<Input> =>
  withScratch(life, async (scratch) => {
    const { size } = likeness;
    const program = await compile(gpu, likeness, scratch);
    const format = byteFormat({ redOnly: channel.redOnly });
    if (channel.type === 'cubemap') {
      const cube = createCube(gpu, size[0], format, life);
      // Flipping a cubemap mirrors the whole of it, so +Y and -Y change places.
      const { above, below } = likeness;
      const mirrored = channel.vflip ? { ...likeness, above: below, below: above } : likeness;
      await drawFaces(gpu, program, cube, false, scratch, uniformsFor(mirrored, channel));
      return cube;
    }
    const texture = createTexture(gpu, { format, size }, life);
    useWith(gpu, program, uniformsFor(likeness, channel));
    gpu.draw(gpu.createFramebuffer(gpu.gl.TEXTURE_2D, texture, scratch), ...size);
    return stillInput(gpu, texture, [...size, 1]);
  });

/** A clip whose position is `iTime`, so it pauses, seeks and steps with the shader. */
async function openVideo({ gpu, signal }: InputContext, likeness: Likeness, channel: Channel): Promise<Input> {
  const { size } = likeness;
  const program = await compile(gpu, likeness, signal);
  const { texture, framebuffer } = createDrawable(gpu, { format: 'rgba8', size }, signal);
  let shown: number | undefined;
  const input: Input = {
    ...stillInput(gpu, texture, [...size, 1]),
    filter: 'linear',
    wrap: 'clamp',
    live: true,
    update(time) {
      input.time = time - VIDEO_SECONDS * Math.floor(time / VIDEO_SECONDS);
      const frame = Math.floor(time * VIDEO_FPS);
      if (frame === shown) return;
      shown = frame;
      useWith(gpu, program, uniformsFor(likeness, channel, frame / VIDEO_FPS));
      gpu.draw(framebuffer, ...size);
      input.version++;
    },
  };
  return input;
}

function warning({ type }: Channel, name: string, title?: string): string {
  if (/^https?:/.test(name) || !name) {
    const advice = 'To supply a file, add a <shader-channel> with its src and the index of this input.';
    return `${brief(name) || 'An input with no file name'} cannot be loaded, so a generated stand-in takes its place. ${advice}`;
  }
  const what = `Shadertoy's file ${brief(name)}${title ? ` (${title})` : ''} is not part of the export`;
  const faces = type === 'cubemap' ? ' and its faces _1 to _5' : '';
  return `${what}, so a generated stand-in takes its place. To supply it, put it${faces} in a folder and name that in media-base.`;
}

export const open: OpenInput = async (channel, context, host) => {
  const name = channel.src?.slice('stand-in:'.length) ?? '';
  const known = findStock(name)?.likeness;
  const likeness = known && (known.look === 'room') === (channel.type === 'cubemap') ? known : unknown(channel);
  host.warn(warning(channel, name, likeness.title));
  if (channel.type === 'audio') return new Music(context);
  if (channel.type === 'video') return openVideo(context, likeness, channel);
  return shareInput(channel, context, host, (life) => drawStill(context.gpu, likeness, channel, life));
};
