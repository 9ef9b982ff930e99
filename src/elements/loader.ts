import { type Declaration, plainPipeline } from '../formats/declaration.js';
import { getPreset } from '../presets/registry.js';
import { ShaderError } from '../runtime/errors.js';
import type { Draft, Order } from '../runtime/recovery/keeper.js';
import type { Mount } from './mount.js';

/** Each round of repair mends one pass at least, or one more kind of fault in it. */
const MAX_REPAIRS = 128;

/**
 * Takes a declaration to a scene that is ready to start. Code is compiled as written; only what the compiler refuses
 * is taken for another dialect or for damaged text, so valid GLSL is never rewritten.
 */
export async function loadDeclaration(
  declaration: Declaration,
  mount: Mount,
  order: Omit<Order, 'pipeline'>,
): Promise<Draft> {
  // Its chunk sets off now rather than after the one below. Any failure comes up again there.
  if (declaration.preset) getPreset(declaration.preset).catch(() => {});
  const plain = plainPipeline(declaration);
  const tunable = !plain || declaration.uniforms.length || plain.passes.some(({ code }) => code.includes('uniform'));
  const [fetched, tuning] = await Promise.all([
    plain ?? import('./downloads.js').then(({ fetchPipeline }) => fetchPipeline(declaration, mount, order.signal)),
    tunable && import('./controllers/uniform-controller.js'),
  ]);
  let pipeline = tuning ? tuning.withUniforms(fetched, declaration, mount) : fetched;
  for (let round = 0; ; round++) {
    order.signal.throwIfAborted();
    try {
      return await mount.player.keeper.build({ ...order, pipeline }, mount.player.size);
    } catch (error) {
      if (!(error instanceof ShaderError) || error.code !== 'compile' || round === MAX_REPAIRS) throw error;
      // If the chunk cannot be had, the compiler's error is still the one to show.
      const repair = await import('../formats/repair/repair.js').catch(() => undefined);
      const repaired = repair?.repairPipeline(pipeline, error);
      if (!repaired) throw error;
      pipeline = repaired;
    }
  }
}
