/** Lets a file set off before the code that reads it has arrived. */
import { onAbort } from '../runtime/lifetime.js';

interface EarlyRequest {
  response: Promise<Response>;
  life: AbortController;
}

/** Has an entry for each file ever asked for, which is empty once its request has been taken or dropped. */
const requests = new Map<string, EarlyRequest | undefined>();

/** Shadertoy lets no other site read its files. */
export const isOnShadertoy = (url: string): boolean => /(^|\.)shadertoy\.com$/.test(new URL(url).hostname);

const isRemote = (url: string): boolean => /^https?:/.test(url);

/**
 * Asks for a file, and drops the request if `signal` ends before `takeRequest` is called. A file that the page has
 * asked for before is left alone, since whoever reads it may still hold it.
 */
export function requestEarly(url: string, signal: AbortSignal): void {
  if (!isRemote(url) || isOnShadertoy(url) || requests.has(url)) return;
  const life = new AbortController();
  const response = fetch(url, { signal: life.signal });
  // A failure is reported by whoever takes the request.
  response.catch(() => {});
  requests.set(url, { response, life });
  onAbort(signal, () => {
    if (!requests.get(url)) return;
    requests.set(url, undefined);
    life.abort();
  });
}

/** As `fetch`, but takes over a request that is already under way. */
export function takeRequest(url: string, signal: AbortSignal): Promise<Response> {
  const early = requests.get(url);
  if (isRemote(url)) requests.set(url, undefined);
  if (early) onAbort(signal, () => early.life.abort());
  return early?.response ?? fetch(url, { signal });
}
