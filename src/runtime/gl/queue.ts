/**
 * The page's queue for the GPU. Work that may be slow, and calls that would block behind such work, take turns. So the
 * GPU is never far behind.
 */

/** `first` jumps the queue. `background` is for an element out of view, and gives way to those in view. */
export type Priority = 'first' | 'normal' | 'background';

interface Waiter {
  /** It may change during the wait. */
  priority(): Priority;
  start?(): void;
}

/** After a turn in the background, the elements in view have the GPU for this many times as long, if they want it. */
const FOREGROUND_RATIO = 3;
/** A turn counts as no longer than this. It may have spanned a hidden tab, or sleep. */
const LONGEST_TURN_MS = 1000;
/** Those in view count as wanting the GPU for this long after a frame or a turn of theirs. */
const FOREGROUND_MS = 50;

/** Called once each when the present turn ends, before the next begins. */
export const afterTurn = new Set<() => void>();

const waiting: Waiter[] = [];
let taken = false;
let foregroundAt = -Infinity;
let backgroundFrom = 0;
let retry: number | undefined;

/** To be called for an animation frame in which something in view is drawn. */
export function noteForeground(): void {
  foregroundAt = performance.now();
}

function startNext(): void {
  if (taken) return;
  const now = performance.now();
  const foreground = waiting.find(({ priority }) => priority() !== 'background');
  const givesWay = now < backgroundFrom && (foreground || now < foregroundAt + FOREGROUND_MS);
  const next = waiting.find(({ priority }) => priority() === 'first') ?? (givesWay ? foreground : waiting[0]);
  clearTimeout(retry);
  taken = !!next;
  if (next) waiting.splice(waiting.indexOf(next), 1)[0].start?.();
  else if (waiting.length) retry = setTimeout(startNext, FOREGROUND_MS);
}

/** Runs `work` at once if nothing comes before it, else in its turn. */
export async function takeTurn<T>(work: () => T | Promise<T>, priority = (): Priority => 'normal'): Promise<T> {
  const waiter: Waiter = { priority };
  waiting.push(waiter);
  startNext();
  if (waiting.includes(waiter)) await new Promise<void>((start) => (waiter.start = start));
  const [since, background] = [performance.now(), priority() === 'background'];
  try {
    return await work();
  } finally {
    const now = performance.now();
    if (background) backgroundFrom = now + FOREGROUND_RATIO * Math.min(now - since, LONGEST_TURN_MS);
    else foregroundAt = now;
    const callbacks = [...afterTurn];
    afterTurn.clear();
    for (const callback of callbacks) callback();
    taken = false;
    startNext();
  }
}
