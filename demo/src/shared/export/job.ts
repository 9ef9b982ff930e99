/** What every export that takes time is given. */
export interface Job {
  /** Ends when the user cancels. */
  signal: AbortSignal;
  /** Takes the part that is done, from 0 to 1. */
  progress(done: number): void;
}

/** Settles as `work` does, or rejects as soon as `signal` ends. */
export function unlessCancelled<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(signal.reason as Error);
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel));
  });
}

/** Reports, and lets the page draw and take a press on Cancel. A timer would be slowed in a tab that is hidden. */
export async function report(job: Job, done: number): Promise<void> {
  job.progress(done);
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  job.signal.throwIfAborted();
}
