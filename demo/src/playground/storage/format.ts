/**
 * The JSON in drafts and share links. What any release has written, every later one must read whole: to change the
 * shape, raise VERSION, upgrade the older shape in `parse`, and add a fixture beside those in test/site/fixtures.
 */
import { type Project, TRIGGERS } from '../model/project.js';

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

const FILE: Shape = { id: 'string', name: 'string' };

const CHANNEL: Fields = {
  index: 'number',
  'file?': FILE,
  ...optional('string', 'name pass src type filter wrap prefilter'),
  ...optional('boolean', 'vflip srgb'),
};

const PASS: Fields = {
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

const PROJECT_1: Fields = {
  title: 'string',
  ...optional('string', 'author link'),
  'inputs?': ['string'],
  passes: [PASS],
  uniforms: [UNIFORM],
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
  ...optional('boolean', 'hidden onContent'),
  values: [
    { name: 'string', value: 'string', 'follows?': { trigger: RegExp(`^(${TRIGGERS.join('|')})$`), value: 'number' } },
  ],
};

/** Format 2 only adds fields, so a project of format 1 needs no upgrade. */
const ADDED_IN_2: Fields = { 'content?': CONTENT, 'layers?': [LAYER], 'aspect?': 'number', 'transparent?': 'boolean' };

const STORED: Shape = { 'saved?': 'string', project: { ...PROJECT_1, ...ADDED_IN_2 } };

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
const versionOf = (project: Project): number => (hasAny(project, ADDED_IN_2) ? 2 : 1);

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
