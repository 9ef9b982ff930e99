/** A project as a `<shader-canvas>`, and the CSS that moves its values. */
import type { Tag } from '../../shared/markup.js';
import {
  aspectOf,
  type Content,
  type FileRef,
  type Project,
  type ProjectChannel,
  type ProjectLayer,
  type ProjectPass,
  shownLayers,
} from './project.js';
import { OVER_LAYERS } from './templates.js';
import { type CssOptions, type FollowedValue, followedValues, toCss } from './to-css.js';

/** Gives a file's URL, or undefined if its bytes are not to be had. */
export type Locate = (file: FileRef) => string | undefined;

/** Something with the same kind of sampler, so that the code compiles while a file is missing. */
function standIn({ type, prefilter }: ProjectChannel): Partial<ProjectChannel> {
  if (type === 'cubemap' || prefilter) return { src: 'builtin:sky' };
  return type === 'volume' ? { src: 'builtin:rgba-noise-3d' } : { src: 'builtin:checker', type: undefined };
}

function channelTag(channel: ProjectChannel, position: number, locate: Locate): Tag {
  const url = channel.file && locate(channel.file);
  const source = channel.file && (url ? { src: url } : standIn(channel));
  const { index, name, pass, src, type, filter, wrap, vflip, srgb, prefilter } = { ...channel, ...source };
  const { colorManaged, details } = channel;
  const options = { filter, wrap, vflip: vflip?.toString(), srgb: srgb?.toString(), prefilter };
  return {
    name: 'shader-channel',
    attributes: {
      index: index !== position && index,
      name,
      pass,
      type,
      ...options,
      'color-managed': colorManaged,
      src: !details?.faces && src,
      details: JSON.stringify(details),
    },
  };
}

function passTag(pass: ProjectPass, locate: Locate): Tag {
  const { name, type, size, scale, maxSize, resize, format, iterations, once, code, details } = pass;
  return {
    name: 'shader-pass',
    attributes: {
      name,
      type,
      size,
      scale,
      'max-size': maxSize,
      resize,
      format,
      iterations,
      once,
      details: JSON.stringify(details),
    },
    children: pass.channels.map((channel, position) => channelTag(channel, position, locate)),
    code,
  };
}

function contentTag(content: Content, locate: Locate): Tag | undefined {
  if (content.kind === 'text') {
    const { text, font, weight, size, color } = content;
    const place = 'display:grid;place-content:center;height:100%;margin:0;padding:0 6%;text-align:center';
    return { name: 'h2', attributes: { style: `${place};font:${weight} ${size}cqw/1.1 ${font};color:${color}` }, text };
  }
  const { kind, file, width, height, alt } = content;
  const src = locate(file);
  if (!src) return undefined;
  if (kind === 'video') {
    const playback = { autoplay: true, muted: true, loop: true, playsinline: true };
    return { name: 'video', attributes: { src, 'aria-label': alt || undefined, width, height, ...playback } };
  }
  const style = kind === 'logo' && 'object-fit:contain;padding:10%';
  return { name: 'img', attributes: { src, alt: alt ?? '', width, height, style } };
}

function layerTag(layer: ProjectLayer, followed: FollowedValue[], hasContent: boolean): Tag {
  const { preset, look, colors, blend, opacity, input } = layer;
  const uniforms = layer.values.map((value) => {
    const property = followed.find((other) => other.of === value)?.property;
    return {
      name: 'shader-uniform',
      attributes: { name: value.name, value: property ? `var(${property})` : value.value },
    };
  });
  const channels =
    input === 'content' && hasContent ? [{ name: 'shader-channel', attributes: { src: 'content:' } }] : [];
  return {
    name: 'shader-pass',
    attributes: { preset, look, colors, blend: blend !== 'normal' && blend, opacity: opacity !== 1 && opacity },
    children: [...channels, ...uniforms],
  };
}

/** A heading and a logo have no shape that would do for the element. */
function shapeStyle(project: Project): string | undefined {
  const kind = project.content?.kind;
  if (!project.aspect && kind !== 'text' && kind !== 'logo') return undefined;
  const aspect = aspectOf(project);
  const height = [1, 2, 3, 4, 5, 9, 16].find((whole) => Math.abs(aspect * whole - Math.round(aspect * whole)) < 1e-6);
  const ratio = height ? `${Math.round(aspect * height)}/${height}` : aspect;
  return `display:block;aspect-ratio:${ratio}${kind === 'text' ? ';container-type:inline-size' : ''}`;
}

/**
 * Whether the bottom layer becomes the element's own preset. That is shorter for a layer on its own, unless it is to lie
 * over the content. Under a layer that reads the content, it keeps a background from lying over that.
 */
function isOwnPreset([first, ...others]: ProjectLayer[], hasContent: boolean): boolean {
  if (!first || (first.blend ?? 'normal') !== 'normal' || (first.opacity ?? 1) !== 1) return false;
  return others.length ? others.some(({ input }) => input === 'content') : !(hasContent && first.input === 'none');
}

/** The passes, without the one that the playground offers over layers while that is as it came. */
export function writtenPasses({ passes, layers }: Project): ProjectPass[] {
  return layers && passes.length === 1 && passes[0].code === OVER_LAYERS && !passes[0].channels.length ? [] : passes;
}

export const isEmpty = (project: Project): boolean => !shownLayers(project).length && !writtenPasses(project).length;

function canvasTag(project: Project, locate: Locate, followed: FollowedValue[]): Tag {
  const { title, uniforms, transparent } = project;
  const [passes, shown] = [writtenPasses(project), shownLayers(project)];
  const content = project.content && contentTag(project.content, locate);
  const layers = shown.map((layer, at) => layerTag(layer, followed, !!content && at > 0));
  const own = !passes.length && isOwnPreset(shown, !!content) ? layers.shift() : undefined;
  return {
    name: 'shader-canvas',
    attributes: { ...own?.attributes, transparent, alt: !content && title, style: shapeStyle(project) },
    children: [
      ...(content ? [content] : []),
      ...(own?.children ?? []),
      ...layers,
      ...passes.map((pass) => passTag(pass, locate)),
      ...uniforms.map(({ name, type, value, min, max, step, label }) => ({
        name: 'shader-uniform',
        attributes: { name, type, value, min, max, step, label },
      })),
    ],
  };
}

/** The element with every value at rest, which needs no style sheet: for a picture, a video or a thumbnail. */
export const toMarkup = (project: Project, locate: Locate): Tag => canvasTag(project, locate, []);

export interface Embed {
  tag: Tag;
  /** The text of a `<style>`. It is empty unless a value follows something. */
  css: string;
}

/** The element as a page should have it. */
export function toEmbed(project: Project, locate: Locate, options?: CssOptions): Embed {
  const followed = followedValues(project);
  const tag = canvasTag(project, locate, followed);
  const { className, css } = toCss(followed, options);
  return { tag: { ...tag, attributes: { class: className, ...tag.attributes } }, css };
}
