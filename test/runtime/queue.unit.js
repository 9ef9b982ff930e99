import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { noteForeground, takeTurn } from '../../src/runtime/gl/queue.ts';

it('holds work in the background for three times its last turn, and at most three seconds', async ({ mock }) => {
  let now = 0;
  mock.method(performance, 'now', () => now);
  mock.timers.enable({ apis: ['setTimeout'] });
  const inBackground = (work) => takeTurn(work, () => 'background');

  /** How long the next turn waits, while something in view draws a frame every 10 ms. */
  async function waitAfter(turnMs) {
    await inBackground(() => (now += turnMs));
    const since = now;
    let startedAt;
    noteForeground();
    void inBackground(() => (startedAt = now));
    while (startedAt === undefined) {
      now += 10;
      noteForeground();
      mock.timers.tick(10);
      await settle();
    }
    return startedAt - since;
  }

  assert.equal(await waitAfter(200), 600);
  assert.equal(await waitAfter(600_000), 3000);
});
