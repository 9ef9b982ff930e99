import { SAMPLE_RATE, type SoundInput } from '../input.js';
import type { Stage } from './stage.js';
import type { Values } from './values.js';

export interface SoundStage {
  stage: Stage;
  /** Has the sound rendered anew, if its code or a custom uniform that it reads has changed. */
  refresh(): void;
}

/** Joins a compiled Sound pass to the input that plays it. `sampled` says whether any channel reads it. */
export function joinSound(stage: Stage, input: SoundInput, values: Values, sampled: boolean): SoundStage {
  const bind = (firstSample: number): void => {
    values.firstSample[0] = firstSample;
    values.firstSampleTime[0] = firstSample / SAMPLE_RATE;
    stage.bind();
  };
  return {
    stage,
    refresh() {
      input.sampled = sampled;
      if (stage.changed(true)) input.attach(bind);
    },
  };
}
