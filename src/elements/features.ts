/** Which features, by the names that dist/manifest.json has, a channel, some code or a pipeline needs. */
import { inferType, isShaderFile } from '../formats/channel-type.js';
import { isJson, needsReading } from '../formats/sniff.js';
import { kindsOf } from '../inputs/kinds.js';
import type { Channel, Pass, Pipeline } from '../runtime/pipeline/pipeline.js';

export const typed = (channel: Channel): Channel => ({ ...channel, type: channel.type ?? inferType(channel) });
export const channelsOf = (owners: Pick<Pass, 'channels'>[]): Channel[] =>
  owners.flatMap(({ channels }) => channels ?? []);
export const channelFeatures = (channel: Channel): string[] =>
  isShaderFile(channel) ? ['dialects'] : kindsOf(typed(channel));

export function codeFeatures(code: string): string[] {
  if (isJson(code)) return ['shadertoy'];
  if (/#\s*include\s*</.test(code)) return ['dialects', 'library'];
  return needsReading(code) ? ['dialects'] : [];
}

/** The features that a pipeline's channels and sound need. The build records this for each preset. */
export const featuresOf = ({ passes }: Pipeline): string[] => [
  ...channelsOf(passes).flatMap(channelFeatures),
  ...(passes.some(({ type }) => type === 'sound') ? ['sound'] : []),
];
