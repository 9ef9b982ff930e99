// Makes docs/presets.md: introduction.md, then a section from each preset's own data.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../test/support/index.js';

export const PAGE = join(ROOT, 'docs/presets.md');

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

function section(preset) {
  const { name, title, description, inputs = [], looks = {}, uniforms, passes } = preset;
  const drawn = passes.filter((pass) => pass.type !== 'common').map((pass) => code(pass.name));
  const modules = modulesOf(preset).map((module) => `[${code(module)}](library.md#${module})`);
  const facts = [
    inputs.length && `Takes your own ${inputs.map(code).join(' and ')} as a child channel.`,
    Object.keys(looks).length && `Looks: ${Object.keys(looks).map(code).join(', ')}.`,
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
    `## ${name}`,
    `![${title}](presets/${name}.webp)`,
    description,
    facts.filter(Boolean).join(' '),
    table(['Uniform', 'Label', 'Default', 'Range'], rows),
  ].join('\n\n');
}

export async function presetsPage(presets) {
  const introduction = await readFile(new URL('introduction.md', import.meta.url), 'utf8');
  const index = table(
    ['Preset', 'Shows'],
    presets.map(({ name, description }) => [`[${code(name)}](#${name})`, description]),
  );
  const parts = [
    '<!-- Written by `npm run thumbnails` from the presets and scripts/presets/introduction.md. Do not edit. -->',
    introduction,
    '## All presets',
    index,
    ...presets.map(section),
  ];
  return format(parts.join('\n\n'), { ...(await resolveConfig(PAGE)), filepath: PAGE });
}
