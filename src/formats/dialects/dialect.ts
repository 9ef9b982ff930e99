/** What a dialect is, and the parts that dialects share. */
import { MAX_CHANNELS } from '../../runtime/pipeline/limits.js';
import type { Channel, Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import { PREFIX, RESULT, shimOf, withShim } from '../repair/shim.js';

/** A pass, with what the compiler will see of it. */
export interface Source {
  pass: Pass;
  /** The code with its comments and the false branches of `#if` blanked, so that offsets stay. */
  text: string;
  /** The type of each uniform that it, or Common, declares. */
  uniforms: Map<string, string>;
  /** Whether a name is mentioned anywhere but in its declaration. */
  uses(name: string): boolean;
}

/** How a host would run one file. */
export interface Reading {
  /** The passes that it makes of the file, with the host's macros. The last is the file's own. */
  passes: Pass[];
  /** Gives them the host's values, once their includes are pasted and the last has the page's channels. */
  feed(sources: Source[], base: string): Pass[];
  settings?: Partial<Pipeline>;
}

/** Takes code with a `main` of its own. Undefined if it is for another host. `taken` holds the names of passes. */
export type Dialect = (source: Source, taken: Set<string>) => Reading | undefined;

export const samplersOf = ({ uniforms }: Source): string[] =>
  [...uniforms].flatMap(([name, type]) => (type === 'sampler2D' && /^\D/.test(name) ? name : []));

/** A copy of a pass's channels, each with its index. */
export const channelsOf = ({ channels = [] }: Pass): Channel[] =>
  channels.map((channel, position) => ({ ...channel, index: channel.index ?? position }));

export const channelFor = (sampler: string, channels: Channel[]): Channel | undefined =>
  channels.find(({ name, index }) => name === sampler || `iChannel${index}` === sampler);

/** Adds a channel for a sampler, at an index that the code does not read as `iChannelN`. */
export function addChannel(channels: Channel[], sampler: string, channel: Channel, { text }: Source): void {
  const own = /^iChannel(\d+)$/.exec(sampler)?.[1];
  const isTaken = (index: number): boolean =>
    channels.some((other) => other.index === index) || text.includes(`iChannel${index}`);
  let index = 0;
  while (index < MAX_CHANNELS && isTaken(index)) index++;
  channels.push(own ? { ...channel, index: Number(own) } : { ...channel, index, name: sampler });
}

/** These hosts clear the screen before each frame, whereas a pass keeps the pixels that it discards. */
export function clearDiscarded(pass: Pass, { text }: Source): Pass {
  if (!/\bdiscard\b/.test(text)) return pass;
  const shim = shimOf(pass);
  shim.declarations.add(`bool ${PREFIX}cleared=false;`);
  shim.macros.add(`#define discard ${PREFIX}cleared=true`);
  shim.after.add(`if(${PREFIX}cleared)${RESULT}=vec4(0);`);
  return withShim(pass, shim);
}
