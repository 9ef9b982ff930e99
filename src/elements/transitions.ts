/** Turns the `transition` attribute into something that the player can run. It is loaded on first need. */
import { fetchText } from '../formats/fetch.js';
import { builtInTransition } from '../formats/transitions/built-in.js';
import { toShaderError, type Warn } from '../runtime/errors.js';
import type { PrepareTransition } from '../runtime/playback/player.js';
import { createMixer, type TransitionShader } from '../runtime/transition/mixer.js';
import { eased, type TransitionSetting } from './markup/transition.js';

async function fetchEffect(url: string, signal: AbortSignal): Promise<TransitionShader> {
  const [{ readTransition }, text] = await Promise.all([
    import('../formats/transitions/read.js'),
    fetchText(url, { signal }),
  ]);
  return readTransition(text, url);
}

/** A file that cannot be had or used is no reason to keep the new picture back: it gets a warning, and a fade. */
export function prepareTransition(transition: TransitionSetting, warn: Warn, signal: AbortSignal): PrepareTransition {
  const { duration, url, effect = 'fade' } = transition;
  const timing = { duration, progress: (elapsed: number) => eased(transition, elapsed) };
  const file = url ? fetchEffect(url, signal) : undefined;
  file?.catch(() => {});
  return async (gpu) => {
    try {
      if (file) return await createMixer(gpu, await file, timing, signal);
    } catch (error) {
      signal.throwIfAborted();
      warn(`The transition ${url} is replaced by a fade. ${toShaderError(error).message}`);
    }
    return createMixer(gpu, builtInTransition(effect) as TransitionShader, timing, signal);
  };
}
