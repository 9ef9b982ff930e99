// Makes docs/presets.md: introduction.md, then each family, with a section from each preset's own data.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../test/support/index.js';
import { pictureName } from './pictures.mjs';

export const PAGE = join(ROOT, 'docs/presets.md');

/** The families in the page's order, each with its heading and what it is for. */
const FAMILIES = {
  backgrounds: ['Backgrounds', 'Calm, moving pictures to stand behind a headline, in up to eight colours of your own.'],
  filters: ['Picture filters', 'Each works on an `<img>` or `<video>` that you put inside the element.'],
  logos: ['Logos and text', 'Each works on a logo or a heading that you put inside the element.'],
  simulations: ['Simulations', 'Ink, paint and particles that move by themselves, and that the pointer stirs.'],
  scenes: ['Scenes', 'Whole pictures, most of them in three dimensions. They ask the most of a device.'],
  interactive: ['Interactive', 'A game, and a picture of music.'],
};
const LOOKS_IN_A_ROW = 3;

const code = (text) => `\`${text}\``;
const table = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function range({ type, value, min, max }) {
  if (type === 'color') return 'CSS colour';
  if (type === 'colors') return 'Up to eight CSS colours';
  if (type === 'bool' || typeof value === 'boolean') return '`true` or `false`';
  return `${min} to ${max}`;
}

const modulesOf = ({ passes }) =>
  [...new Set(passes.flatMap((pass) => [...pass.code.matchAll(/#include <(\w+)>/g)].map(([, name]) => name)))].sort();

/** Each look's name over its picture. */
function lookTables({ name, title, looks = {} }) {
  const names = Object.keys(looks);
  const perRow = names.length === 4 ? 4 : LOOKS_IN_A_ROW;
  return Array.from({ length: Math.ceil(names.length / perRow) }, (_, row) => {
    const shown = names.slice(row * perRow, (row + 1) * perRow);
    const pictures = shown.map((look) => `![${title}, ${look}](presets/${pictureName(name, look)})`);
    return table(
      shown.map((look) => code(`look="${look}"`)),
      [pictures],
    );
  });
}

function section(preset) {
  const { name, title, description, inputs = [], uniforms, passes } = preset;
  const drawn = passes.filter((pass) => pass.type !== 'common').map((pass) => code(pass.name));
  const modules = modulesOf(preset).map((module) => `[${code(module)}](library.md#${module})`);
  const facts = [
    inputs.length && `Takes your own ${inputs.map(code).join(' and ')}.`,
    `Passes: ${drawn.join(', ')}.`,
    modules.length && `Built from ${modules.join(', ')}.`,
  ];
  const rows = uniforms.map((uniform) => [
    code(uniform.name),
    uniform.label,
    code([uniform.value].flat().join(' ')),
    range(uniform),
  ]);
  return [
    `### ${name}`,
    `![${title}](presets/${pictureName(name)})`,
    description,
    ...lookTables(preset),
    table(['Setting', 'Label', 'Default', 'Range'], rows),
    facts.filter(Boolean).join(' '),
  ].join('\n\n');
}

export async function presetsPage(presets) {
  const introduction = await readFile(new URL('introduction.md', import.meta.url), 'utf8');
  const stray = presets.find(({ family }) => !(family in FAMILIES));
  if (stray) throw new Error(`The family "${stray.family}" of ${stray.name} is missing from scripts/presets/page.mjs.`);
  const families = Object.entries(FAMILIES).map(([key, [heading, purpose]]) => {
    return { heading, purpose, members: presets.filter(({ family }) => family === key) };
  });
  const index = table(
    ['Family', 'Presets'],
    families.map(({ heading, members }) => [
      heading,
      members.map(({ name }) => `[${code(name)}](#${name})`).join(', '),
    ]),
  );
  const parts = [
    '<!-- Written by `npm run thumbnails` from the presets and scripts/presets/introduction.md. Do not edit. -->',
    introduction.replace('<!-- index -->', index),
    ...families.flatMap(({ heading, purpose, members }) => [`## ${heading}`, purpose, ...members.map(section)]),
  ];
  return format(parts.join('\n\n'), { ...(await resolveConfig(PAGE)), filepath: PAGE });
}
