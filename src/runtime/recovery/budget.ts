import { Gpu } from '../gl/gpu.js';
import { MEMORY_BUDGET_BYTES } from '../pipeline/limits.js';
import type { Player } from '../playback/player.js';
import { STATELESS } from '../render/scene.js';

/** Frees what a redraw will make again exactly: spare textures, buffers without state, and the picture. */
function trim(player: Player): void {
  const { scene } = player;
  if (!scene) return;
  for (const { stage, buffer } of scene.layers) {
    if (!stage.pass.discards) buffer.dropSpare();
    if (stage.holdsState) continue;
    buffer.free();
    if (stage.pass.type === 'image') player.keeper.surface?.shrink();
  }
  scene.unprepare();
  player.wake(STATELESS);
}

/**
 * Brings the page's GPU memory back under its budget. Only elements out of view pay, those longest unseen first, and
 * all of them give up what can be made again exactly before any gives up a simulation.
 */
export function enforceBudget(players: Iterable<Player>): void {
  const unseen = [...players].filter((player) => !player.visible).sort((a, b) => a.lastSeen - b.lastSeen);
  const remedies = [
    trim,
    (player: Player) => player.scene?.stateful === false && player.evict(),
    (player: Player) => {
      if (!player.scene) return;
      player.evict();
      const budget = `${MEMORY_BUDGET_BYTES / 2 ** 20} MB`;
      player.host.warn(
        `The page's shaders passed their memory budget of ${budget}: this one, out of view, will start again.`,
      );
    },
  ];
  for (const remedy of remedies) {
    for (const player of unseen) {
      if (Gpu.bytes <= MEMORY_BUDGET_BYTES) return;
      remedy(player);
    }
  }
}
