/**
 * What the playground and the composer edit and store. The fields are the attributes of the four elements, and keywords are plain
 * text that the elements check. A project is never changed in place.
 */
import type { ChannelDetails, PassDetails } from '../../../../src/elements/markup/details.js';

export interface Project {
  title: string;
  author?: string;
  /** The page that the author's credit links to. */
  link?: string;
  /** Names of the channels that are meant for a file of the user's own. */
  inputs?: string[];
  content?: Content;
  /** Bottom first. They come before the passes, whose Image gets their result. */
  layers?: ProjectLayer[];
  /** Width over height. Default: the content's shape, else the element's. */
  aspect?: number;
  transparent?: boolean;
  /** Empty in a project that is only layers. */
  passes: ProjectPass[];
  uniforms: ProjectUniform[];
}

/** The visitor's own picture, video or heading, which stands in the element. */
export type Content = MediaContent | TextContent;

export interface MediaContent {
  /** A logo is a picture that is shown whole, with room round it. */
  kind: 'image' | 'logo' | 'video';
  file: FileRef;
  width: number;
  height: number;
  alt?: string;
}

export interface TextContent {
  kind: 'text';
  text: string;
  /** A CSS `font-family`. */
  font: string;
  weight: number;
  /** The font's size, in hundredths of the element's width. */
  size: number;
  color: string;
}

export interface ProjectLayer {
  /** Tells it from the others while it is moved. It is not in the markup. */
  id: string;
  preset: string;
  look?: string;
  /** CSS colours with commas between. */
  colors?: string;
  blend?: string;
  opacity?: number;
  /** It stays in the project and is left out of the markup. */
  hidden?: boolean;
  /**
   * Default: the picture so far. With `content` it works on the content itself, and with `none` its preset paints a
   * picture of its own. Both lie over the layers below.
   */
  input?: 'content' | 'none';
  /** The uniforms that have been changed from the look's. */
  values: LayerValue[];
}

export const TRIGGERS = ['hover', 'scroll', 'appear', 'dark'] as const;
export type Trigger = (typeof TRIGGERS)[number];

export interface LayerValue {
  name: string;
  /** As the `value` attribute takes it. With `follows`, it is the one number that the uniform has at rest. */
  value: string;
  /** `value` is that while hovered, once scrolled away, as it starts to appear, or in a dark colour scheme. */
  follows?: { trigger: Trigger; value: number };
}

export interface ProjectPass {
  name: string;
  type: string;
  code: string;
  channels: ProjectChannel[];
  size?: string;
  scale?: number;
  maxSize?: number;
  resize?: string;
  format?: string;
  iterations?: number;
  once?: boolean;
  details?: PassDetails;
}

/** A file from the user's disk. Its bytes are kept apart from the project, under its id. */
export interface FileRef {
  id: string;
  name: string;
}

/** What a channel reads. */
export interface Source {
  pass?: string;
  src?: string;
  file?: FileRef;
  type?: string;
}

export interface ProjectChannel extends Source {
  index: number;
  name?: string;
  filter?: string;
  wrap?: string;
  vflip?: boolean;
  srgb?: boolean;
  prefilter?: string;
  colorManaged?: boolean;
  details?: ChannelDetails;
}

export interface ProjectUniform {
  name: string;
  type?: string;
  value?: string;
  min?: number;
  max?: number;
  step?: number;
  label?: string;
}

export const channelsOf = (project: Project): ProjectChannel[] => project.passes.flatMap((pass) => pass.channels);

/** Each file once. */
export function filesOf(project: Project): FileRef[] {
  const holders = [
    ...(project.content && project.content.kind !== 'text' ? [project.content] : []),
    ...channelsOf(project),
  ];
  return [...new Map(holders.flatMap(({ file }) => (file ? [[file.id, file]] : []))).values()];
}

export const shownLayers = ({ layers = [] }: Project): ProjectLayer[] => layers.filter(({ hidden }) => !hidden);

/** Width over height, as a page shows it whose CSS says nothing else. */
export function aspectOf({ aspect, content }: Project): number {
  return aspect ?? (content?.kind === 'image' || content?.kind === 'video' ? content.width / content.height : 16 / 9);
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
