/** Video and audio: files, the page's own players, the camera and the microphone. */
import type { OpenInput } from '../host.js';
import { findElement, isTag } from '../shared/page-elements.js';
import { openAudio } from './audio.js';
import { Microphone, Webcam } from './capture.js';
import { PageAudio } from './page-audio.js';
import { openVideo } from './video.js';

export const open: OpenInput = async (channel, context, host, delegate) => {
  const { type, src = '' } = channel;
  if (type === 'webcam') return new Webcam(channel, context, host);
  if (type === 'microphone') return new Microphone(context, host);
  if (!src.startsWith('#')) return type === 'video' ? openVideo(channel, context, host) : openAudio(src, context, host);
  const element = await findElement(src, host, context.signal);
  if (isTag(element, 'audio') || isTag(element, 'video')) return new PageAudio(element, src, context, host);
  return delegate(channel, context, host, 'content');
};
