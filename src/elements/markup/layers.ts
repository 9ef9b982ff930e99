/** Tells layers from written passes, and gives each a name that lasts. */
import { uniqueName } from '../../formats/declaration.js';
import type { ShaderPassElement } from '../shader-pass.js';
import { readText } from './attributes.js';

/** What each layer was last called, and for which preset if that name was made up. */
const called = new WeakMap<Element, { name: string; preset?: string }>();

export const presetOf = (pass: ShaderPassElement): string | undefined => readText(pass, 'preset')?.toLowerCase();

/**
 * A layer's buffers are found again by its name. One with no `name` is called after its preset, with a number if need
 * be, and keeps that name wherever it is moved and whatever is added.
 */
export function nameLayers(passes: ShaderPassElement[]): Map<Element, string> {
  const taken = new Set(['image', ...passes.flatMap((pass) => readText(pass, 'name') ?? [])]);
  const layers = passes.filter(presetOf);
  const names = new Map<Element, string>();
  for (const layer of layers) {
    const last = called.get(layer);
    const kept = last && last.preset === presetOf(layer) && !taken.has(last.name) ? last.name : undefined;
    const name = readText(layer, 'name') ?? kept;
    if (!name) continue;
    names.set(layer, name);
    taken.add(name);
  }
  for (const layer of layers) {
    const preset = readText(layer, 'name') ? undefined : presetOf(layer);
    const name = names.get(layer) ?? uniqueName(`${preset}`, taken);
    names.set(layer, name);
    called.set(layer, { name, preset });
  }
  return names;
}

/** The element that declares a layer of the running pipeline. */
export const findLayer = (host: Element, name: string): ShaderPassElement | undefined =>
  [...host.querySelectorAll<ShaderPassElement>('shader-pass')].find((pass) => called.get(pass)?.name === name);
