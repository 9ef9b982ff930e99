/** The `details` attribute: JSON for what imported shaders and presets need, and no other attribute says. */
import type { Channel, Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';

export type ChannelDetails = Pick<Channel, 'redOnly' | 'releases' | 'clampUnlessPowerOfTwo' | 'glFilters' | 'faces'>;
/** The last two hold for the whole shader. */
export type PassDetails = Pick<Pass, 'bare' | 'exact' | 'aliases' | 'rest'> & Pick<Pipeline, 'idleMouse' | 'idleHover'>;

/** What the JSON of each field must look like. */
export type Patterns<T> = Record<keyof T, RegExp>;

const FLAG = /^(true|false)$/;
const NUMBER = /^-?\d/;

export const CHANNEL_DETAILS: Patterns<ChannelDetails> = {
  redOnly: FLAG,
  releases: FLAG,
  clampUnlessPowerOfTwo: FLAG,
  glFilters: /^\[(972[89]|998[4-7]),972[89]]$/,
  faces: /^\[("[^"]+",?){6}]$/,
};

export const PASS_DETAILS: Patterns<PassDetails> = {
  bare: FLAG,
  exact: FLAG,
  aliases: /^{("\w+":("[^"]+"|\[[-\d.,e]+]),?)*}$/,
  rest: /^(?=.*"when"){("when":\[("\w+",?)+],?|"after":[\d.]+,?)+}$/,
  idleMouse: NUMBER,
  idleHover: NUMBER,
};

/** Undefined unless it is an object whose every field is known and well formed. */
export function parseDetails<T>(json: string, patterns: Patterns<T>): T | undefined {
  try {
    const details = JSON.parse(json) as T & object;
    const fits = ([name, value]: [string, unknown]): boolean => patterns[name as keyof T].test(JSON.stringify(value));
    return json[0] === '{' && Object.entries(details).every(fits) ? details : undefined;
  } catch {
    return undefined;
  }
}
