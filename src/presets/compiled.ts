import type { Preset } from '../runtime/pipeline/pipeline.js';

/** A built-in preset as pages download it: includes resolved, with no comments and no unused library functions. */
export interface CompiledPreset {
  load(): Promise<{ default: Preset }>;
  /** The features that it needs, so that their chunks can set off together with its own. */
  features: string[];
  /** Whether it reads the element's content. */
  takesPicture: boolean;
}

/** The build fills this in (scripts/build/presets.mjs). Without a build, presets run from their source. */
export const COMPILED_PRESETS: Partial<Record<string, CompiledPreset>> = {};
