// Turns the presets' own data into the choices that the block offers. editor/catalog.d.ts has their types.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { importSource, loadPresets } from '../../scripts/presets/load.mjs';
import { ROOT } from '../../scripts/shell.mjs';

const { parseNumbers, splitColors, sliderRange, statedRange, takesPicture } = await importSource(
  'formats/uniforms.ts',
  'formats/content.ts',
  'elements/controls/slider-range.ts',
);

export const thumbnailOf = (name) => join(ROOT, 'docs/presets', `${name}.webp`);

const inWords = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

function kindOf({ type, value }) {
  if (type === 'colors' || type === 'color') return type;
  if (type === 'bool' || typeof value === 'boolean') return 'switch';
  return parseNumbers(value) ? 'numbers' : 'color';
}

/** A value in the form that its control works on, and that the block stores. */
function valueOf(kind, value) {
  if (kind === 'colors') return splitColors(value);
  const numbers = parseNumbers(value);
  if (kind === 'color') return numbers ? `color(srgb ${numbers.slice(0, 3).join(' ')})` : value;
  return kind === 'switch' ? Boolean(numbers[0]) : numbers;
}

function settingOf(uniform) {
  const kind = kindOf(uniform);
  const value = valueOf(kind, uniform.value);
  const whole = /^i/.test(uniform.type ?? '');
  const ranges = kind === 'numbers' ? value.map((each, i) => sliderRange(statedRange(uniform, i), each, whole)) : [];
  return { name: uniform.name, label: uniform.label ?? inWords(uniform.name), kind, value, ranges };
}

function entryOf(preset) {
  const { name, family, title, description, uniforms = [], looks = {}, inputs = [] } = preset;
  const settings = uniforms.map(settingOf);
  const valuesOf = (look) =>
    settings.filter(({ name }) => name in look).map(({ name, kind }) => [name, valueOf(kind, look[name])]);
  return {
    name,
    family,
    title: title ?? inWords(name),
    description,
    input: takesPicture(preset) ? 'picture' : inputs[0],
    hasThumbnail: existsSync(thumbnailOf(name)),
    settings,
    looks: Object.entries(looks).map(([name, look]) => ({
      name,
      label: inWords(name),
      values: Object.fromEntries(valuesOf(look)),
    })),
  };
}

export const catalog = (await loadPresets()).map(entryOf);

/** The catalogue as a module, with its words in the calls that WordPress's translation tools look for. */
export const catalogModule = () =>
  `import { __ } from './wordpress.js';\nexport default ${JSON.stringify(catalog, null, 1)};`.replace(
    /^( *"(?:title|description|label)": )(".*")/gm,
    '$1__($2, "shader-canvas")',
  );
