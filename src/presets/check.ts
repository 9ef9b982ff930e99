import { ShaderError } from '../runtime/errors.js';
import { completePasses } from '../runtime/pipeline/pass-defaults.js';
import type { Preset } from '../runtime/pipeline/pipeline.js';

/** Fills in the names and types that a hand-written preset may leave out, by the rules for `<shader-pass>`. */
export function checkPreset(name: string, preset: Preset): Preset {
  if (!Array.isArray(preset?.passes) || preset.passes.some((pass) => typeof pass?.code !== 'string')) {
    throw new ShaderError('invalid', `Preset "${name}" must be { passes: [{ name, type, code }, ...] }.`);
  }
  return { ...preset, passes: completePasses(preset.passes) };
}
