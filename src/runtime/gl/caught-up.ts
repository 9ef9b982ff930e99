/** Waiting for the GPU without blocking the main thread. */
import { delay } from '../lifetime.js';
import type { Gpu } from './gpu.js';

/** A hidden tab's timers come once a second, so for this long it polls by messages alone. */
const HIDDEN_POLLING_MS = 2000;
/** A long wait, as for a compiler, is asked after less and less often: the gap grows by this part of the time so far. */
const POLL_SHARE = 1 / 32;
const MAX_POLL_MS = 8;

/** Whoever needs a picture before the next task, as a page that is being printed does. While any does, nothing waits. */
const urgent = new Set<object>();
const sleepers = new Set<() => void>();
const awaitingMessage: (() => void)[] = [];
let channel: MessageChannel | undefined;

export const isUrgent = (): boolean => urgent.size > 0;

export function setUrgent(owner: object, on: boolean): void {
  urgent[on ? 'add' : 'delete'](owner);
  if (on) for (const wake of sleepers) wake();
}

/** A timer that is set from a message is not held back to 4 ms, as one set from another timer is. */
async function nextPoll(since: number): Promise<void> {
  channel ??= new MessageChannel();
  channel.port1.onmessage ??= () => awaitingMessage.shift()?.();
  channel.port2.postMessage(0);
  await new Promise<void>((done) => awaitingMessage.push(done));
  const waited = performance.now() - since;
  if (!document.hidden || waited > HIDDEN_POLLING_MS) await delay(Math.min(1 + waited * POLL_SHARE, MAX_POLL_MS));
}

/** Asks, at first every millisecond, until `pending` says no. Returns the last time at which it said yes, or the start. */
export async function pollWhile(pending: () => boolean): Promise<number> {
  const since = performance.now();
  let last = since;
  while (!isUrgent()) {
    let wake!: () => void;
    await new Promise<void>((done) => {
      sleepers.add((wake = done));
      void nextPoll(since).then(done);
    });
    sleepers.delete(wake);
    const now = performance.now();
    if (!pending()) break;
    last = now;
  }
  return last;
}

/** Waits until the GPU has done all it was given. */
export async function caughtUp(gpu: Gpu): Promise<void> {
  await lastSeenWorking(gpu);
}

/** As `caughtUp`, and returns the last time at which the GPU had not yet finished. */
export async function lastSeenWorking(gpu: Gpu): Promise<number> {
  const { gl, life, given } = gpu;
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  const last = await pollWhile(
    () => !!fence && !life.aborted && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED,
  );
  gl.deleteSync(fence);
  gpu.finished = Math.max(gpu.finished, given);
  return last;
}
