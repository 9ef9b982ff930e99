import { delay } from '../lifetime.js';
import type { BuiltScene } from './builder.js';

/** A page that sets its uniforms by script as it starts gets this long to do so, and until it has loaded. */
const GRACE_MS = 250;

const list = (kind: string, names: string[]): string =>
  `the ${kind}${names.length > 1 ? 's' : ''} ${names.map((name) => `"${name}"`).join(', ')}`;

function describe({ scene, plan }: BuiltScene): string {
  const passes = scene.allPasses;
  const declared = plan.uniforms.map(({ name }) => name);
  const uniforms = [...new Set(passes.flatMap((each) => each.unsetUniforms))].filter(
    (name) => !declared.includes(name),
  );
  const samplers = [...new Set(passes.flatMap((each) => each.unboundSamplers))];
  const sentences: string[] = [];
  if (uniforms.length) {
    sentences.push(
      `Nothing sets ${list('uniform', uniforms)}, so the shader reads zero.`,
      `Give a value with <shader-uniform name="${uniforms[0]}" value="…"> or setUniform().`,
    );
  }
  if (samplers.length) {
    const index = /^iChannel(\d+)$/.exec(samplers[0])?.[1];
    sentences.push(
      `No channel feeds ${list('sampler', samplers)}, so the shader reads black.`,
      `Add <shader-channel ${index ? `index="${index}"` : `name="${samplers[0]}"`} src="…"> to the pass.`,
    );
  }
  return sentences.join(' ');
}

/** Gives one warning for all the uniforms and samplers that a running scene reads and nothing sets. */
export async function warnOfUnfed(built: BuiltScene, page: Document, warn: (message: string) => void): Promise<void> {
  const { signal } = built.life;
  if (!describe(built)) return;
  do await delay(GRACE_MS);
  while (!signal.aborted && page.readyState !== 'complete');
  const warning = describe(built);
  if (warning && !signal.aborted) warn(warning);
}
