import type { PropertyDeclarations } from 'lit';
import type { UniformType, UniformValue } from '../runtime/pipeline/pipeline.js';
import { NUMBER, TEXT } from './markup/attributes.js';
import { DeclarationElement } from './declaration-element.js';

/**
 * A custom uniform, or a new value for one of a preset's. It is declared for you unless the code declares it.
 *
 * @tag shader-uniform
 */
export class ShaderUniformElement extends DeclarationElement {
  static override properties: PropertyDeclarations = {
    name: TEXT,
    value: TEXT,
    type: TEXT,
    min: NUMBER,
    max: NUMBER,
    step: NUMBER,
    label: TEXT,
  };

  /** Its name in GLSL. */
  name: string | null = null;
  /** Numbers with spaces or commas between, `true`, `false`, or CSS colours. `var(--x)` gives any of these, and is followed. */
  value: UniformValue | null = null;
  /** Default: what the code declares, else what the value looks like. A `color` is a `vec3` unless declared `vec4`. */
  type: UniformType | null = null;
  /** The low end of its slider in the controls. */
  min: number | null = null;
  /** The high end of its slider in the controls. */
  max: number | null = null;
  /** The step of its slider in the controls. */
  step: number | null = null;
  /** What the controls call it. Default: its name. */
  label: string | null = null;
}
