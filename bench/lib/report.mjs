// Turns results into Markdown for the terminal.
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { formatAs } from '../../scripts/format.mjs';
import { ROOT } from '../../scripts/shell.mjs';

/** Output is laid out as this page is, so that a table can be pasted there. */
const PAGE = join(ROOT, 'docs/performance.md');
const DRIVER_NAMES = { mesa: 'Mesa llvmpipe', swiftshader: 'SwiftShader' };

/** Three significant digits, and whole numbers whole. */
export const figure = (value) =>
  String(Number.isInteger(value) || value >= 100 ? Math.round(value) : +value.toPrecision(3));

function cell(value) {
  if (typeof value === 'number') return figure(value);
  if (value?.median === undefined) return String(value ?? '–');
  if (isNaN(value.median)) return 'not in time';
  const [median, min, max] = [value.median, value.min, value.max].map(figure);
  return min === max ? median : `${median} (${min}–${max})`;
}

/** `verdicts` are the targets that the table bears on, each as `{ target, result, met }`. */
function formatTable({ caption, columns, rows, verdicts = [] }, driver) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const title = [DRIVER_NAMES[driver], caption].filter(Boolean).join(': ');
  const grid = [columns, columns.map((_, i) => (i ? '--:' : '---')), ...rows.map((row) => row.map(cell))];
  const list = verdicts.map(({ target, result, met }) => `- ${met ? 'Met' : '**Missed**'}: ${target} (${result}).`);
  return [title && `**${title}**`, grid.map(line).join('\n'), list.join('\n')].filter(Boolean).join('\n\n');
}

export function formatSuite(name, { title, method }, runs) {
  const tables = runs.flatMap(({ driver, tables }) => tables.map((table) => formatTable(table, driver)));
  return formatAs(PAGE, [`## ${title}`, `\`npm run bench -- ${name}\`. ${method}`, ...tables].join('\n\n'));
}

export function describeMachine(machines) {
  const [{ browser } = {}] = Object.values(machines);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `- Machine: ${cpus().length} cores of ${cpus()[0].model.trim()}, ${memory}, ${process.platform}; ${browser}, headless.`,
    ...Object.entries(machines).map(([driver, { renderer }]) => `- ${DRIVER_NAMES[driver]}: \`${renderer}\`.`),
  ].join('\n');
}
