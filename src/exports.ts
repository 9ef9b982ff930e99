/** Everything that the package exports. Importing this defines no tags. */
export {
  ShaderErrorEvent,
  type ShaderEventMap,
  ShaderFrameEvent,
  ShaderProgressEvent,
  ShaderReadyEvent,
  ShaderWarningEvent,
} from './elements/events.js';
export { ShaderCanvasElement } from './elements/shader-canvas.js';
export { ShaderChannelElement } from './elements/shader-channel.js';
export { ShaderPassElement } from './elements/shader-pass.js';
export { ShaderUniformElement } from './elements/shader-uniform.js';
export type { BlendMode } from './formats/declaration.js';
export { getPreset, presetNames, type PresetSource, registerPreset } from './presets/registry.js';
export { ShaderError, type ShaderErrorCode } from './runtime/errors.js';
export type {
  Channel,
  Family,
  Layer,
  Pass,
  Pipeline,
  Preset,
  Uniform,
  UniformValue,
} from './runtime/pipeline/pipeline.js';
export type { Pixels } from './runtime/render/scene.js';
