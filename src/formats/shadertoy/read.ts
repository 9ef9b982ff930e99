/** Finds one shader in any of the forms in which Shadertoy's JSON is saved. */
import { brief, ShaderError } from '../../runtime/errors.js';
import { notFound } from '../../runtime/not-found.js';
import { blank, countLineEnds } from '../glsl-text.js';
import { jsonStart } from '../sniff.js';
import { stripMarkup } from '../repair/markup.js';

/** Nothing in a file can be trusted to have the type it should. */
export type Fields = Record<string, unknown>;

export const fields = (value: unknown): Fields => (value && typeof value === 'object' ? (value as Fields) : {});
export const list = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fields) : []);
export const text = (value: unknown): string => (/string|number|boolean/.test(typeof value) ? String(value) : '');

/** The error for a file that is not what it should be. `fault` follows the file's name. */
export const badFile = (url: string | undefined, fault: string, line?: number): ShaderError =>
  new ShaderError('format', `${url ? brief(url) : 'The inline JSON'} ${fault}`, { url, line });

/** Where the bracket that opens the text is closed. Infinity if the text ends first, -1 if a string is broken. */
function endOf(json: string): number {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < json.length; i++) {
    const character = json[i];
    if (character === '\\') i++;
    else if (character === '"') inString = !inString;
    else if (inString && character === '\n') return -1;
    else if (!inString && '{['.includes(character)) depth++;
    else if (!inString && '}]'.includes(character) && !--depth) return i + 1;
  }
  return depth > 0 ? Infinity : -1;
}

/** The JSON without the comments, Markdown fence or words around it. Its line numbers stay. */
function unwrap(text: string): string {
  const start = jsonStart(text);
  if (start < 0) return text;
  const json = blank(text.slice(0, start)) + text.slice(start);
  const end = endOf(json);
  const isWrapping = end > 0 && /^\s*(?:```|~~~|\/[/*]|#|<)/.test(json.slice(end));
  return isWrapping ? json.slice(0, end) : json.replace(/\n(?:```|~~~)\s*$/, '');
}

/** What a CMS may have done to JSON in a page, mildest first: each cure could harm text that does not need it. */
const CURES: ((json: string) => string)[] = [
  unwrap,
  (json) => json.replace(/[\p{Zs}\t]/gu, ' ').replace(/\p{Cf}/gu, ''),
  (json) => json.replace(/<\/?(?:p|br|pre|code)\b[^<>"]*>/gi, '').replace(/&nbsp;/g, ' '),
  stripMarkup,
  (json) => json.replace(/[“”„″]/g, '"').replace(/\u00a0/g, ' '),
];

function parse(json: string, url: string | undefined): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    let cured = json;
    for (const cure of CURES) {
      const before = cured;
      try {
        if ((cured = cure(cured)) !== before) return JSON.parse(cured);
      } catch {
        // The next cure is tried, and the first fault is the one to report.
      }
    }
    // A fault is reported for the JSON itself, not for what is round it.
    if (unwrap(json) !== json) return parse(unwrap(json), url);
    // Browsers word this fault in different ways.
    if (endOf(json.trimEnd()) === Infinity)
      throw badFile(url, 'is cut short: the JSON ends in the middle. Export it again.');
    const { message } = error as Error;
    const [, position, line] = /position (\d+)|line (\d+)/.exec(message) ?? [];
    const at = position ? countLineEnds(json.slice(0, Number(position))) + 1 : Number(line) || undefined;
    throw badFile(url, `is not valid JSON: ${brief(message)}`, at);
  }
}

/** `wanted` is the id or title of a shader in a bundle. */
export function readShader(json: string, url: string | undefined, wanted?: string): Fields {
  const root = parse(json, url);
  const bundle = fields(root).shaders ?? root;
  const entries = (Array.isArray(bundle) ? list(bundle) : [fields(bundle)]).map((entry) =>
    fields(entry.Shader ?? entry),
  );
  const shaders = entries.filter((entry) => Array.isArray(entry.renderpass));
  if (!shaders.length) {
    const refusal = text(entries[0]?.Error);
    if (refusal) throw badFile(url, `holds Shadertoy's error message, not a shader: "${brief(refusal)}".`);
    throw badFile(url, 'holds no shader. A Shadertoy export has a "renderpass" list.');
  }
  if (!wanted) return shaders[0];

  const ids = shaders.map(({ info }) => text(fields(info).id));
  const titles = shaders.map(({ info }) => text(fields(info).name));
  const loose = (name: string): string => name.trim().toLowerCase().normalize();
  const found = [ids.indexOf(wanted), titles.indexOf(wanted), titles.map(loose).indexOf(loose(wanted))];
  const shader = shaders[found.find((index) => index >= 0) ?? -1];
  if (!shader) throw notFound('shader', wanted, [...titles, ...ids].filter(Boolean).slice(0, 2000), { url });
  return shader;
}
