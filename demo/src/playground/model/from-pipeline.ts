/** Takes a preset or an imported shader apart into a project. */
import type { Channel, Pass, Pipeline, Uniform } from 'shader-canvas-element';
import { CHANNEL_DETAILS, PASS_DETAILS, type Patterns } from '../../../../src/elements/markup/details.js';
import type { Project, ProjectChannel, ProjectPass, ProjectUniform } from './project.js';

const { NEAREST, LINEAR, LINEAR_MIPMAP_LINEAR } = WebGL2RenderingContext;

/** The minification and magnification filters that each `filter` stands for. */
const GL_FILTERS = { nearest: [NEAREST, NEAREST], linear: [LINEAR, LINEAR], mipmap: [LINEAR_MIPMAP_LINEAR, LINEAR] };

/** Those of its fields that go in the `details` attribute, if it has any. */
function detailsOf<T>(source: NoInfer<T>, patterns: Patterns<T>): T | undefined {
  const entries = (Object.keys(patterns) as (keyof T)[]).flatMap((name) =>
    source[name] ? [[name, source[name]]] : [],
  );
  return entries.length ? (Object.fromEntries(entries) as T) : undefined;
}

function toChannel(channel: Channel, position: number): ProjectChannel {
  const { index = position, name, pass, src = channel.faces?.[0], type } = channel;
  const { filter, wrap, vflip, srgb, prefilter, colorManaged } = channel;
  const glFilters = filter && `${GL_FILTERS[filter]}` === `${channel.glFilters}` ? undefined : channel.glFilters;
  const details = detailsOf({ ...channel, glFilters }, CHANNEL_DETAILS);
  return { index, name, pass, src, type, filter, wrap, vflip, srgb, prefilter, colorManaged, details };
}

/** The Image carries the details that hold for the whole shader. */
function toPass(pass: Pass, { idleMouse, idleHover }: Pipeline): ProjectPass {
  const { name, type, scale, maxSize, resize, format, iterations, once } = pass;
  const code = pass.prelude ? `${pass.prelude.trim()}\n\n${pass.code}` : pass.code;
  const channels = (pass.channels ?? []).map(toChannel);
  const details = detailsOf(type === 'image' ? { ...pass, idleMouse, idleHover } : pass, PASS_DETAILS);
  const size = pass.size?.join('x');
  return { name, type, code, channels, size, scale, maxSize, resize, format, iterations, once, details };
}

/** An attribute holds one bound for all components, so the widest is kept. */
function toUniform({ name, type, value, min, max, step, label }: Uniform): ProjectUniform {
  const widest = (bound: Uniform['min'], pick: (...numbers: number[]) => number): number | undefined =>
    typeof bound === 'object' ? pick(...bound) : bound;
  const range = { min: widest(min, Math.min), max: widest(max, Math.max), step: widest(step, Math.min) };
  return { name, type, value: value === undefined ? undefined : [value].flat().join(' '), ...range, label };
}

export function fromPipeline(pipeline: Pipeline): Project {
  const { title, author, link, inputs, passes, uniforms = [] } = pipeline;
  return {
    title: title ?? 'Untitled',
    author,
    link,
    inputs,
    passes: passes.map((pass) => toPass(pass, pipeline)),
    uniforms: uniforms.map(toUniform),
  };
}
