/** Finds the channel for a dropped picture, video, sound or volume. */
import { freeIndex, mapChannels, sameName, setChannel, withDetails, withSource } from '../model/edits.js';
import { channelsOf, type FileRef, type Project, type ProjectChannel } from '../model/project.js';

export type MediaKind = 'image' | 'hdr' | 'video' | 'audio' | 'volume';

export interface Media {
  file: FileRef;
  kind: MediaKind;
}

/** The kinds of input that can take each kind of file, best first. */
const TAKEN_BY: Record<MediaKind, MediaKind[]> = {
  image: ['image', 'hdr'],
  hdr: ['hdr', 'image'],
  video: ['image'],
  audio: ['audio'],
  volume: ['volume'],
};

export const MEDIA_TYPES = 'image/*,video/*,audio/*,.hdr,.bin';

export function kindOf({ name, type }: File): MediaKind | undefined {
  if (/\.(hdr|pic|rgbe)$/i.test(name)) return 'hdr';
  if (/\.bin$/i.test(name)) return 'volume';
  return (['image', 'video', 'audio'] as const).find((kind) => type.startsWith(`${kind}/`));
}

/** What a channel reads, in the terms of the kind of file that would suit it best. */
function suits(project: Project, { type, src, pass, prefilter }: ProjectChannel): MediaKind {
  const from = project.passes.find(({ name }) => sameName(pass, name))?.type ?? type;
  if (prefilter || from === 'cubemap' || src === 'builtin:sky') return 'hdr';
  if (from === 'volume' || src?.endsWith('-3d')) return 'volume';
  return from === 'sound' || from === 'audio' || from === 'microphone' ? 'audio' : 'image';
}

/** A picture in a channel that the code reads as a cube is taken for a panorama. */
export function withMedia(project: Project, channel: ProjectChannel, { file, kind }: Media): ProjectChannel {
  const still = kind === 'image' || kind === 'hdr';
  const cube = suits(project, channel) === 'hdr';
  const filled = withSource(channel, { file, type: still ? (cube ? 'cubemap' : 'image') : kind });
  return still ? filled : { ...filled, prefilter: undefined };
}

/** Fills the content or the channels that name the file: those that miss it, hold an older copy, or stand in for Shadertoy's. */
export function fillByName(project: Project, media: Media): Project | undefined {
  const { name } = media.file;
  const { content } = project;
  if (content && content.kind !== 'text' && sameName(content.file.name, name)) {
    return { ...project, content: { ...content, file: media.file } };
  }
  const names = ({ file, src }: ProjectChannel): boolean => sameName(file?.name, name) || src === `stand-in:${name}`;
  if (!channelsOf(project).some(names)) return undefined;
  return mapChannels(project, (channel) =>
    names(channel) ? withDetails(withMedia(project, channel, media), { redOnly: channel.details?.redOnly }) : channel,
  );
}

/** Fills, in every pass, the input that a preset keeps for this kind of file. Returns that input's name too. */
export function fillInput(project: Project, media: Media): [Project, string] | undefined {
  const inputs = channelsOf(project).filter(({ name }) => name && project.inputs?.includes(name));
  const name = TAKEN_BY[media.kind]
    .map((kind) => inputs.find((input) => suits(project, input) === kind)?.name)
    .find(Boolean);
  if (!name) return undefined;
  return [
    mapChannels(project, (channel) => (channel.name === name ? withMedia(project, channel, media) : channel)),
    `the input “${name}”`,
  ];
}

/** Gives the file a new channel in the pass at `at`. Returns that channel's name too. */
export function addChannel(project: Project, at: number, media: Media): [Project, string] {
  const pass = project.passes[at];
  const index = freeIndex(pass);
  if (index === undefined) throw new Error(`${pass.name} has no channel free for ${media.file.name}.`);
  return [setChannel(project, at, index, withMedia(project, { index }, media)), `iChannel${index} of ${pass.name}`];
}
