/** Decides where a picture from outside, the element's content or the result of a layer, enters a pipeline. */
import { mentions, withoutComments } from '../runtime/pipeline/glsl.js';
import type { Channel, Pass, Pipeline } from '../runtime/pipeline/pipeline.js';
import { overrideChannels } from './override.js';

/** A channel's `src` for the content is this, then a number that rises when the content's source changes. */
export const CONTENT = 'content:';

export const readsContent = ({ passes }: Pipeline): boolean =>
  passes.some(({ channels }) => channels?.some(({ src }) => src?.startsWith(CONTENT)));

/** Music, an environment or a keyboard cannot be replaced by a flat picture. */
function isFlat({ type, pass, prefilter }: Channel, passes: Pass[]): boolean {
  const kind = type ?? passes.find(({ name }) => name === pass)?.type ?? 'image';
  return /^(image|video|webcam|buffer)$/.test(kind) && (!prefilter || prefilter === 'distance');
}

/** Whether the pipeline's first input is a picture, or else its Image samples an `iChannel0` that has no source. */
export function takesPicture({ passes, inputs }: Pipeline): boolean {
  const input = inputs?.[0] && passes.flatMap(({ channels = [] }) => channels).find(({ name }) => name === inputs[0]);
  if (input) return isFlat(input, passes);
  const image = passes.find(({ type }) => type === 'image');
  const first = image?.channels?.find(({ index }, position) => (index ?? position) === 0) ?? {};
  if (!image || first.src || first.pass || first.faces || first.type || !isFlat(first, passes)) return false;
  const code = passes.map((pass) =>
    pass === image || (pass.type === 'common' && !pass.layer) ? withoutComments(pass.code) : '',
  );
  // The second name is glslCanvas's.
  const names = ['iChannel0', 'u_tex0', ...(first.name?.match(/^\w+$/) ?? [])];
  return mentions(code.join('\n'), `(${names.join('|')})`);
}

/** The pipeline with `picture` as its first input, if it takes one. */
export const withPicture = (pipeline: Pipeline, picture?: Channel): Pipeline =>
  picture && takesPicture(pipeline) ? { ...pipeline, passes: overrideChannels(pipeline, [picture]) } : pipeline;
