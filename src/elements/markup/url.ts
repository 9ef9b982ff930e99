import { brief, ShaderError } from '../../runtime/errors.js';

function parse(url: string, base: string): string | undefined {
  try {
    return new URL(url, base).href;
  } catch {
    return undefined;
  }
}

/**
 * What an element's URLs are relative to. Nothing can be relative to `blob:` or `about:`, the base of some iframes, so
 * there it is the base of the nearest page around them.
 */
export function baseOf({ baseURI, ownerDocument }: Element): string {
  if (parse('.', baseURI)) return baseURI;
  const frame = ownerDocument.defaultView?.frameElement;
  // A `blob:` URL starts with the origin that made it.
  return frame ? baseOf(frame) : (parse('/', baseURI.replace(/^blob:/, '')) ?? baseURI);
}

/** Throws a ShaderError for what is not a URL. */
export function absolute(url: string, element: Element): string {
  const href = parse(url, baseOf(element));
  if (!href) throw new ShaderError('invalid', `"${brief(url)}" in <${element.localName}> is not a URL.`, { url });
  // The parser would escape the braces of a cubemap's wildcard.
  return href.replace('%7B%7D', '{}');
}
