/**
 * The JSON in drafts and share links. What any release has written, every later one must read whole: to change the
 * shape, raise VERSION, upgrade the older shape in `parse`, and add a fixture beside those in test/site/fixtures.
 */
import { CHANNEL_DETAILS, parseDetails, PASS_DETAILS, type Patterns } from '../../../../src/elements/markup/details.js';
import { channelsOf, type Project, TRIGGERS } from '../model/project.js';

export const FORMAT = 'shader-canvas-playground';
export const VERSION = 2;

export interface Stored {
  project: Project;
  /** When a draft was last changed, as an ISO date. */
  saved?: string;
}

/** Its message completes "This link …" or "This draft …". */
export class FormatError extends Error {}

export const damaged = (why: string): FormatError => new FormatError(`is damaged: ${why}.`);

export function checkVersion(version: unknown, newest = VERSION): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw damaged('it has no format version');
  if (version <= newest) return;
  throw new FormatError(
    `was made by a newer playground: it is in format ${version}, and this one reads up to ${newest}.`,
  );
}

/** A type's name, a list of one shape, fields, or what picks one of those. A `?` after a field's name lets it be absent. */
type Shape = 'string' | 'number' | 'boolean' | RegExp | [Shape] | Fields | ((value: unknown) => Shape);
type Fields = { [field: string]: Shape };

const optional = (shape: Shape, names: string): Fields =>
  Object.fromEntries(names.split(' ').map((name) => [`${name}?`, shape]));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** The elements judge these. Nothing matches the empty class. */
const details =
  <T>(patterns: Patterns<T>): Shape =>
  (value) =>
    parseDetails(JSON.stringify(value), patterns) ? {} : /[^\s\S]/;

const FILE: Shape = { id: 'string', name: 'string' };

// Format 2 only adds fields, here marked `_2`, so a project of format 1 needs no upgrade.
const CHANNEL_2: Fields = { 'colorManaged?': 'boolean', 'details?': details(CHANNEL_DETAILS) };
const PASS_2: Fields = { 'details?': details(PASS_DETAILS) };

const CHANNEL: Fields = {
  ...CHANNEL_2,
  index: 'number',
  'file?': FILE,
  ...optional('string', 'name pass src type filter wrap prefilter'),
  ...optional('boolean', 'vflip srgb'),
};

const PASS: Fields = {
  ...PASS_2,
  name: 'string',
  type: 'string',
  code: 'string',
  channels: [CHANNEL],
  'once?': 'boolean',
  ...optional('string', 'size resize format'),
  ...optional('number', 'scale maxSize iterations'),
};

const UNIFORM: Fields = {
  name: 'string',
  ...optional('string', 'type value label'),
  ...optional('number', 'min max step'),
};

/** These go into a `style` attribute, where a link from a stranger must not be able to add declarations. */
const [FONT, COLOR] = [/^[\w ,'-]+$/, /^#[\da-f]{3,8}$/i];

const CONTENT: Shape = (content): Fields =>
  isRecord(content) && content.kind === 'text'
    ? { text: 'string', font: FONT, weight: 'number', size: 'number', color: COLOR }
    : { kind: /^(image|logo|video)$/, file: FILE, width: 'number', height: 'number', 'alt?': 'string' };

const LAYER: Shape = {
  id: 'string',
  preset: 'string',
  'opacity?': 'number',
  ...optional('string', 'look colors blend'),
  'hidden?': 'boolean',
  'input?': /^(content|none)$/,
  values: [
    { name: 'string', value: 'string', 'follows?': { trigger: RegExp(`^(${TRIGGERS.join('|')})$`), value: 'number' } },
  ],
};

const PROJECT_2: Fields = { 'content?': CONTENT, 'layers?': [LAYER], 'aspect?': 'number', 'transparent?': 'boolean' };

const STORED: Shape = {
  'saved?': 'string',
  project: {
    title: 'string',
    ...optional('string', 'author link'),
    'inputs?': ['string'],
    ...PROJECT_2,
    passes: [PASS],
    uniforms: [UNIFORM],
  },
};

function check(value: unknown, shape: Shape, path: string[]): void {
  const wrong = (kind: string): FormatError => damaged(`${path.join('.')} is not ${kind}`);
  if (typeof shape === 'function') check(value, shape(value), path);
  else if (shape instanceof RegExp) {
    if (typeof value !== 'string' || !shape.test(value)) throw wrong('a value that it can have');
  } else if (typeof shape === 'string') {
    if (typeof value !== shape) throw wrong(`a ${shape}`);
  } else if (Array.isArray(shape)) {
    if (!Array.isArray(value)) throw wrong('a list');
    value.forEach((item, i) => check(item, shape[0], [...path, `${i}`]));
  } else {
    if (!isRecord(value)) throw wrong('an object');
    for (const [key, field] of Object.entries(shape)) {
      const name = key.replace('?', '');
      if (name === key || value[name] !== undefined) check(value[name], field, [...path, name]);
    }
  }
}

const hasAny = (record: object, fields: Fields): boolean =>
  Object.entries(record).some(([name, value]) => value !== undefined && `${name}?` in fields);

/** The oldest format that holds all of the project, so that an older copy of the site opens what it can. */
function versionOf(project: Project): number {
  const needs2 =
    hasAny(project, PROJECT_2) ||
    project.passes.some((pass) => hasAny(pass, PASS_2)) ||
    channelsOf(project).some((channel) => hasAny(channel, CHANNEL_2));
  return needs2 ? 2 : 1;
}

export const serialize = ({ project, saved }: Stored): string =>
  JSON.stringify({ format: FORMAT, version: versionOf(project), saved, project });

/** Throws a FormatError. */
export function parse(json: string): Stored {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    throw damaged('it is not valid JSON');
  }
  if (!isRecord(data) || data.format !== FORMAT) throw damaged('it is not a playground project');
  checkVersion(data.version);
  check(data, STORED, []);
  const { project, saved } = data as unknown as Stored;
  if (!project.passes.length && !project.layers) throw damaged('it has no passes');
  return { project, saved };
}
