/** When a prefilter's steps run: once for a file, and again and again for a pass. */
import { caughtUp } from '../gl/caught-up.js';
import type { Gpu } from '../gl/gpu.js';
import type { Input, Source } from '../input.js';
import { onAbort } from '../lifetime.js';
import type { Channel } from '../pipeline/pipeline.js';
import { type Convolution, filteredInput, CONVOLUTIONS, type Step } from './filters.js';
import type { Environment, Lighting, LightingPrograms } from './programs.js';

/**
 * Gives the GPU one step to work on and one to go on with. Given all, it would hold up the next call that needs an
 * answer, from any element on the page, and so the main thread. Given one, it would idle until its end was noticed.
 */
export async function runSteps(gpu: Gpu, steps: Step[], signal: AbortSignal): Promise<void> {
  let last: Promise<void> | undefined;
  for (const step of steps) {
    if (signal.aborted) break;
    step();
    const before = last;
    last = caughtUp(gpu);
    await before;
  }
  await last;
}

/** This bounds what a frame costs, whatever the size of the pass. */
const MAX_SIDE = 256;

/** A step of the clock that no frame takes: it was set. */
const CUT_SECONDS = 1;

/**
 * While the pass changes on every frame, each frame copies the sharp level and runs one step, so the rough levels trail
 * by a few frames. Frames with nothing to do save their step up, so a change after a rest is filtered whole, at once.
 */
export function followPass(
  gpu: Gpu,
  programs: LightingPrograms,
  kind: Lighting,
  pass: Source,
  { srgb, roughOnly }: Pick<Channel, 'srgb' | 'roughOnly'>,
  signal: AbortSignal,
): Input {
  const source: Environment = { target: pass.target, texture: null, side: 0, srgb };
  let filter: Convolution | undefined;
  let filterLife: AbortController | undefined;
  /** The pass's version in the sharp level, and in the round of steps that is under way or was last. */
  let mirrored: number | undefined;
  let filtered: number | undefined;
  /** Steps left in that round, and steps that may be run now. */
  let left = 0;
  let budget = 0;
  let lastTime = 0;
  onAbort(signal, () => filterLife?.abort());

  function fit(side: number): Convolution {
    if (filter && side === source.side) return filter;
    filterLife?.abort();
    const { signal: life } = (filterLife = new AbortController());
    source.side = side;
    filter = CONVOLUTIONS[kind]({
      gpu,
      programs,
      source,
      maxSide: roughOnly ? MAX_SIDE / 2 : MAX_SIDE,
      life,
      work: life,
    });
    input.texture = filter.texture;
    mirrored = filtered = undefined;
    return filter;
  }

  const input: Input = {
    ...filteredInput(gpu, kind, null),
    update(time, redraw) {
      if (!pass.texture) return;
      source.texture = pass.texture;
      const { mirror, steps } = fit(pass.target === gpu.gl.TEXTURE_2D ? pass.size[0] / 4 : pass.size[0]);
      // No frame may follow a redraw, and after a cut nothing should be left of the light before it.
      const cut = time < lastTime || time > lastTime + CUT_SECONDS;
      if (redraw || cut || filtered === undefined) budget = steps.length;
      lastTime = time;

      let drew = false;
      const roundStarts = budget === steps.length || !left;
      if (mirror && mirrored !== pass.version && (!roughOnly || roundStarts)) {
        mirror();
        mirrored = pass.version;
        drew = true;
      }
      while (budget && (left || filtered !== pass.version)) {
        if (filtered !== pass.version && (!left || budget === steps.length)) {
          filtered = pass.version;
          left = steps.length;
        }
        steps[steps.length - left--]();
        budget--;
        drew = true;
      }
      if (drew) input.mipVersion = ++input.version;
      input.live = left > 0 || filtered !== pass.version || (!!mirror && mirrored !== pass.version);
    },
    endFrame() {
      budget = Math.min(budget + 1, filter?.steps.length ?? 0);
    },
  };
  return input;
}
