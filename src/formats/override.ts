/** Lays a page's `<shader-channel>` children over a pipeline from elsewhere. */
import type { Channel, Pass, Pipeline } from '../runtime/pipeline/pipeline.js';

/** `base` with every field that `changes` has a value for. */
export const merge = <T extends object>(base: T | undefined, changes: T): T =>
  ({ ...base, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) }) as T;

/** The new source, in the old channel's place and sampled as the code expects. With no source, only options change. */
function replace(old: Channel, channel: Channel, oldType?: string): Channel {
  const { index, name = channel.name, filter, wrap, prefilter, srgb } = old;
  const type = channel.pass ? undefined : (['cubemap', 'volume'] as const).find((type) => type === oldType);
  const base: Channel = (channel.src ?? channel.pass ?? channel.type) ? { filter, wrap, prefilter, srgb, type } : old;
  return { ...merge<Channel>(base, channel), index, name };
}

/** Each channel replaces the input of its name, else the pipeline's input in its position, else the Image's. */
export function overrideChannels(pipeline: Pipeline, channels: Channel[]): Pass[] {
  const passes = pipeline.passes.map((pass) => ({
    ...pass,
    channels: (pass.channels ?? []).map((channel, index): Channel => ({ ...channel, index: channel.index ?? index })),
  }));
  const isRead = ({ name }: Pass): boolean =>
    passes.some((pass) => pass.name !== name && pass.channels.some((channel) => channel.pass === name));
  const readBefore = passes.filter(isRead);
  const typeOf = (channel: Channel): string | undefined =>
    channel.type ?? passes.find(({ name }) => name === channel.pass)?.type;

  channels.forEach((channel, position) => {
    const index = channel.index ?? position;
    const named = (name?: string): boolean =>
      !!name && passes.some((pass) => pass.channels.some((old) => old.name === name));
    const name = [channel.name, pipeline.inputs?.[index]].find(named);
    for (const pass of passes) {
      if (!name && pass.type !== 'image') continue;
      const at = pass.channels.findIndex((old) => (name ? old.name === name : old.index === index));
      if (at >= 0) pass.channels[at] = replace(pass.channels[at], channel, typeOf(pass.channels[at]));
      else if (!name) pass.channels.push({ ...channel, index });
    }
  });
  // A preset's stand-in for the page's own picture or sound has no more work to do.
  return passes.filter(
    (pass) => !pipeline.inputs || pass.type === 'image' || isRead(pass) || !readBefore.includes(pass),
  );
}
