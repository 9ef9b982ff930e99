import { type Place, ShaderError } from '../errors.js';

export const MB = 2 ** 20;

export const MAX_CODE_BYTES = 2 * MB;
export const MAX_INCLUDE_DEPTH = 32;
export const MAX_JSON_BYTES = 64 * MB;
export const MAX_PASSES = 64;
export const MAX_CHANNELS = 16;
export const MAX_ITERATIONS = 256;
export const MAX_TEXELS = 16384 * 8192;
export const MAX_BUFFER_BYTES = 1024 * MB;
/** For all elements of a page. Past it, those out of view give memory back. */
export const MEMORY_BUDGET_BYTES = 512 * MB;

/** Throws when `amount` is past `limit`. `what` completes "Too many …". Amounts of bytes are worded in MB. */
export function checkLimit(amount: number, limit: number, what: string, place?: Place): void {
  if (amount <= limit) return;
  const word = (n: number): string =>
    !what.startsWith('bytes') ? `${n}` : n === MAX_BUFFER_BYTES ? '1 GB' : `${Math.ceil((n / MB) * 10) / 10} MB`;
  const where = place?.pass ? ` in pass "${place.pass}"` : place?.url ? ` in ${place.url}` : '';
  throw new ShaderError('limit', `Too many ${what}${where}: ${word(amount)}. The limit is ${word(limit)}.`, place);
}
