import dissolve from './dissolve.glsl';
import fade from './fade.glsl';
import ripple from './ripple.glsl';
import type { TransitionShader } from '../../runtime/transition/mixer.js';
import { wrapTransition } from './transition.js';
import wipe from './wipe.glsl';
import zoom from './zoom.glsl';

/** The text of each built-in transition, in the gl-transitions format. */
export const TRANSITIONS: Record<string, string> = { fade, dissolve, wipe, ripple, zoom };

/** These have no parameters and are valid GLSL ES 3.00, so a page that uses one needs no `readTransition`. */
export const builtInTransition = (name: string): TransitionShader | undefined =>
  Object.hasOwn(TRANSITIONS, name) ? { code: wrapTransition(TRANSITIONS[name]), uniforms: {} } : undefined;
