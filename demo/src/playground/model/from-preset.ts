import { getPreset } from 'shader-canvas-element';
import { fromPipeline } from './from-pipeline.js';
import type { Project } from './project.js';

/** Takes apart the preset of `preset=NAME`. After it, `look=LOOK` picks a look and `.NAME=VALUE` sets a uniform. */
export async function fromPresetAddress(address: URLSearchParams): Promise<Project> {
  const preset = await getPreset(address.get('preset') ?? '');
  const look = preset.looks?.[address.get('look') ?? ''];
  const uniforms = preset.uniforms?.map((uniform) => ({
    ...uniform,
    value: address.get(`.${uniform.name}`) ?? look?.[uniform.name] ?? uniform.value,
  }));
  return fromPipeline({ ...preset, uniforms });
}
