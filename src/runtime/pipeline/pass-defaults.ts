import type { Pass } from './pipeline.js';

/** A pass whose name and type may be left to the defaults. */
export type LoosePass = Omit<Pass, 'name' | 'type'> & Partial<Pass>;

/**
 * A pass named `common` or `image` is of that type. Unless there is an Image already, the last of the other untyped
 * passes is the Image. The rest are buffers.
 */
export function completePasses(passes: LoosePass[]): Pass[] {
  const types = passes.map(
    ({ type, name }) => type ?? (['common', 'image'] as const).find((type) => type === name?.toLowerCase()),
  );
  const image = types.includes('image') ? -1 : types.lastIndexOf(undefined);
  return passes.map((pass, i) => {
    const type = types[i] ?? (i === image ? 'image' : 'buffer');
    return { ...pass, type, name: pass.name || (/buffer|cubemap/.test(type) ? `${type} ${i + 1}` : type) };
  });
}
