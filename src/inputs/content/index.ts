/** What is on the page: the element's own content, and the elements that a channel names by `#id`. */
import { ShaderError } from '../../runtime/errors.js';
import { filesShownBy, LEND_PICTURE, type OpenInput, type PictureLender } from '../host.js';
import { fileError } from '../shared/files.js';
import { findElement, isTag } from '../shared/page-elements.js';
import { openCanvas, openImage, openShaderCanvas, openVideo } from './elements.js';
import { openSubject } from './follower.js';

const openContent: OpenInput = async (channel, context, host) => {
  const root = host.content();
  if (!root) throw new ShaderError('not-found', 'A channel reads the content, but this <shader-canvas> has none.');
  const files = filesShownBy(root);
  const isCurrent = (): boolean => root.isConnected && host.element.contains(root) && filesShownBy(root) === files;
  return openSubject({ root, box: host.element, isCurrent }, channel, context, host);
};

const isDrawable = (element: Element): boolean =>
  element.localName === 'svg' || (!element.matches('script, style, textarea') && !!element.textContent?.trim());

export const open: OpenInput = async (channel, context, host, delegate) => {
  const { src = '', type } = channel;
  if (!src.startsWith('#')) return openContent(channel, context, host, delegate);
  const element = await findElement(src, host, context.signal);
  if (type === 'volume') throw fileError(src, 'is an element, and a volume needs a .bin file', 'invalid');
  if (element === host.element) {
    throw fileError(src, 'is this <shader-canvas> itself: read its last frame with a pass instead', 'invalid');
  }
  if (isTag(element, 'audio')) return delegate(channel, context, host, 'media');
  if (isTag(element, 'img')) return openImage(element, channel, context, host);
  if (isTag(element, 'video')) return openVideo(element, channel, context, host);
  if (isTag(element, 'canvas')) return openCanvas(element, channel, context, host);
  if (LEND_PICTURE in element) return openShaderCanvas(element as Element & PictureLender, channel, context, host);
  if (!isDrawable(element)) {
    const kinds = '<img>, <svg>, <video>, <audio>, <canvas>, <shader-canvas> or text';
    throw fileError(src, `is an element of type <${element.localName}>, and a channel reads only ${kinds}`, 'invalid');
  }
  if (element.localName !== 'svg' && !element.getClientRects().length) {
    host.warn(
      `${src} is not displayed, so its text has no layout and cannot be drawn. Hide it with "opacity: 0" instead.`,
    );
  }
  return openSubject({ root: element, box: element, isCurrent: () => element.isConnected }, channel, context, host);
};
