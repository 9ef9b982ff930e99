/** An AbortSignal is a lifetime: whatever is made under one is freed when it aborts. */

/** Runs `cleanUp` when the lifetime ends, or now if it has. */
export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener('abort', cleanUp);
}

/** Runs `work` with a lifetime for its scratch objects. */
export async function withScratch<T>(signal: AbortSignal, work: (scratch: AbortSignal) => T | Promise<T>): Promise<T> {
  signal.throwIfAborted();
  const scratch = new AbortController();
  onAbort(signal, () => scratch.abort());
  try {
    return await work(scratch.signal);
  } finally {
    scratch.abort();
  }
}

export const delay = (ms?: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/** An edit drops one load and starts the next; this long, unfinished work waits to be taken over. */
const HANDOVER_MS = 50;

interface Entry<T> {
  value: Promise<T>;
  life: AbortController;
  users: number;
  settled?: boolean;
}

/** Makes each thing once, and keeps it for as long as anyone's lifetime needs it. Failures are not kept. */
export class SharedCache<T> {
  readonly #entries = new Map<string, Entry<T>>();

  /** `create` gets the lifetime of the thing itself, which ends after the last user's. */
  async get(key: string, signal: AbortSignal, create: (life: AbortSignal) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const entry = this.#entries.get(key) ?? this.#add(key, create);
    const dropIfUnused = (): void => {
      if (!entry.users) entry.life.abort();
    };
    entry.users++;
    onAbort(signal, () => {
      entry.users--;
      if (entry.settled) dropIfUnused();
      else setTimeout(dropIfUnused, HANDOVER_MS);
    });
    return entry.value;
  }

  #add(key: string, create: (life: AbortSignal) => Promise<T>): Entry<T> {
    const life = new AbortController();
    const entry: Entry<T> = { value: create(life.signal), life, users: 0 };
    this.#entries.set(key, entry);
    onAbort(life.signal, () => this.#entries.delete(key));
    entry.value.then(
      () => (entry.settled = true),
      () => life.abort(),
    );
    return entry;
  }
}
