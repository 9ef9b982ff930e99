/** Markup as data. One tree gives both the running element and the HTML to copy, so the two cannot differ. */

/** `true` is an attribute with no value; `false` and `undefined` leave it out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

export interface Tag {
  name: string;
  attributes: Attributes;
  children?: Tag[];
  /** GLSL, which follows the children. */
  code?: string;
  /** The text of a heading. */
  text?: string;
}

const CODE_TYPE = 'x-shader/x-fragment';
const VOID_TAGS = ['img', 'link', 'meta'];

/** Numeric references for all but ASCII keep a title right in a page that declares no encoding. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]|[^ -~]/gu, (character) => {
    const name = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character];
    return `&${name ?? `#${character.codePointAt(0)}`};`;
  });

/** JSON reads better between single quotes. */
function quote(value: string): string {
  const escaped = escapeHtml(value);
  return value.startsWith('{"') && !value.includes("'") ? `'${escaped.replaceAll('&quot;', '"')}'` : `"${escaped}"`;
}

const present = (attributes: Attributes): [string, string | true][] =>
  Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : [[name, value === true ? value : String(value)]],
  );

/**
 * Nothing can be escaped inside a script, so code that would end one early (or, by `<!--`, never) goes in a textarea.
 * The code is not indented: that would change what follows a line continuation.
 */
function codeHtml(code: string, indent: string): string {
  const lines = code.endsWith('\n') ? code : `${code}\n`;
  if (!/<\/script|<!--/i.test(code)) return `${indent}<script type="${CODE_TYPE}">\n${lines}${indent}</script>`;
  return `${indent}<textarea hidden>\n${lines.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}${indent}</textarea>`;
}

export function toHtml({ name, attributes, children = [], code, text }: Tag, indent = ''): string {
  const pairs = present(attributes).map(([key, value]) => (value === true ? key : `${key}=${quote(value)}`));
  const inner = children.map((child) => toHtml(child, `${indent}  `));
  if (code !== undefined) inner.push(codeHtml(code, `${indent}  `));
  const content = inner.length ? `\n${inner.join('\n')}\n${indent}` : escapeHtml(text ?? '');
  const start = `${indent}<${[name, ...pairs].join(' ')}>`;
  return VOID_TAGS.includes(name) ? start : `${start}${content}</${name}>`;
}

export function toElement(tag: Tag): HTMLElement {
  const element = document.createElement(tag.name);
  // Only the parser takes the attribute to mean this.
  if (element instanceof HTMLVideoElement) element.muted = !!tag.attributes.muted;
  updateElement(element, tag);
  return element;
}

/** The attributes that each element was last given. Others, such as `paused`, are not the tree's to remove. */
const given = new WeakMap<Element, Map<string, string | true>>();

/** Changes only what differs, so that a picture is not loaded again and a video plays on. */
export function updateElement(element: Element, { attributes, children = [], code, text }: Tag): void {
  const [before, after] = [given.get(element), new Map(present(attributes))];
  given.set(element, after);
  for (const key of before?.keys() ?? []) if (!after.has(key)) element.removeAttribute(key);
  for (const [key, value] of after)
    if (before?.get(key) !== value) element.setAttribute(key, value === true ? '' : value);
  if (text !== undefined) {
    if (element.textContent !== text) element.textContent = text;
    return;
  }
  const script = { name: 'script', attributes: { type: CODE_TYPE }, text: code };
  const wanted = code === undefined ? children : [...children, script];
  for (const [at, tag] of wanted.entries()) {
    const child = element.children.item(at);
    if (child?.localName === tag.name) updateElement(child, tag);
    else element.insertBefore(toElement(tag), child);
  }
  for (const child of [...element.children].slice(wanted.length)) child.remove();
}

/** Takes away the indentation that all lines share, and the blank lines around them. */
export function dedent(code: string): string {
  const margin = Math.min(...(code.match(/^ *(?=\S)/gm) ?? ['']).map((spaces) => spaces.length));
  return `${code.replace(new RegExp(`^ {0,${margin}}`, 'gm'), '').trim()}\n`;
}
