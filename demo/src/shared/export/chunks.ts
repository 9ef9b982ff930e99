/** Which of the library's chunks a piece of markup downloads. */
import type { Channel, Pipeline } from 'shader-canvas-element';
import { channelFeatures, codeFeatures, featuresOf } from '../../../../src/elements/features.js';
import type { Tag } from '../markup.js';
import { siteUrl } from '../site-url.js';
import { fetchBlob } from './addresses.js';

/** dist/manifest.json. */
export interface Manifest {
  script: string;
  features: Record<string, string[]>;
  presets: Record<string, string[] | undefined>;
}

export async function loadManifest(): Promise<Manifest> {
  return JSON.parse(await (await fetchBlob(siteUrl('dist/manifest.json'))).text()) as Manifest;
}

const flatten = (tag: Tag): Tag[] => [tag, ...(tag.children ?? []).flatMap(flatten)];
const squeeze = (code: string): string => code.replace(/\s+/g, '');

function featuresOfTag({ name, attributes, code }: Tag, running: Pipeline | null): string[] {
  const { src, pass, type, prefilter } = attributes;
  if (name === 'shader-channel') return channelFeatures({ src: src || undefined, pass, type, prefilter } as Channel);
  if (name === 'shader-pass' && attributes.preset) return ['stack'];
  if (code === undefined) return [];
  // Code that runs otherwise than it is written has been repaired.
  const asWritten = !running || running.passes.some((pass) => squeeze(pass.code).includes(squeeze(code)));
  return [...codeFeatures(code), ...(asWritten ? [] : ['dialects'])];
}

/** `running` is what the markup has turned out to be, which also tells whether its content is read. */
export function chunksFor(tag: Tag, running: Pipeline | null, { features, presets }: Manifest): string[] {
  const tags = flatten(tag);
  const names = [...tags.flatMap((each) => featuresOfTag(each, running)), ...(running ? featuresOf(running) : [])];
  const lists = [
    ...tags.map(({ attributes: { preset } }) => (Object.hasOwn(presets, `${preset}`) && presets[`${preset}`]) || []),
    ...names.map((name) => features[name]),
  ];
  return [...new Set(lists.flat())].sort();
}
