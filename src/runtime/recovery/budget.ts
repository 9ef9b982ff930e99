import { Gpu } from '../gl/gpu.js';
import { takeTurn } from '../gl/queue.js';
import { delay } from '../lifetime.js';
import { MB, MEMORY_BUDGET_BYTES } from '../pipeline/limits.js';

/** An element, as far as it holds GPU memory. */
export interface MemoryUser {
  /** When it was last in view or loaded; Infinity while it is in view. */
  lastSeen(): number;
  /** Whether freeing everything would lose a simulation. Undefined when it holds nothing. */
  stateful(): boolean | undefined;
  /** Frees what a redraw will make again exactly. */
  trim(): void;
  /** Frees everything, until it is next in view or asked for. */
  evict(): void;
  warn(message: string): void;
}

export const memoryUsers = new Set<MemoryUser>();

/** The memory in use when it was last looked at. */
let lastBytes = 0;

const REMEDIES = [
  (user: MemoryUser) => user.trim(),
  (user: MemoryUser) => user.stateful() === false && user.evict(),
  (user: MemoryUser) => {
    if (!user.stateful()) return;
    user.evict();
    const budget = `${MEMORY_BUDGET_BYTES / MB} MB`;
    user.warn(`The page's shaders passed their memory budget of ${budget}: this one, out of view, will start again.`);
  },
];

/**
 * Brings the page's GPU memory back under its budget. Only elements out of view pay, those longest unseen first, and
 * all of them give up what can be made again exactly before any gives up a simulation.
 */
function enforceBudget(): void {
  const unseen = [...memoryUsers].filter((user) => user.lastSeen() < Infinity);
  unseen.sort((a, b) => a.lastSeen() - b.lastSeen());
  for (const remedy of REMEDIES) for (const user of unseen) if (Gpu.bytes > MEMORY_BUDGET_BYTES) remedy(user);
  lastBytes = Gpu.bytes;
}

/** As `checkBudget`, if the memory in use has changed since the last call. */
export function checkChange(): void {
  if (Gpu.bytes !== lastBytes) checkBudget();
  lastBytes = Gpu.bytes;
}

/**
 * The budget is enforced in a later task, so that whoever has just drawn can still read the result. That takes the next
 * turn, since an element would lose its picture if it were trimmed between reserving its buffers and drawing into them.
 */
export function checkBudget(): void {
  if (Gpu.bytes <= MEMORY_BUDGET_BYTES) return;
  void takeTurn(
    () => delay().then(enforceBudget),
    () => 'first',
  );
}
