import type { Scene } from './scene.js';
import type { Stage } from './stage.js';

/** A pass's options and channels. Its code is told by its program. */
const describe = ({ pass }: Stage): string =>
  JSON.stringify(pass, (key, value: unknown) => (/^(from|text|code)$/.test(key) ? undefined : value));

const same = (stage: Stage, old?: Stage): old is Stage =>
  stage.program === old?.program && describe(stage) === describe(old);

/** Has a scene carry on from the one before an edit, so that passes which are the same need not draw again. */
export function adopt(scene: Scene, old: Scene): void {
  const twins = scene.layers.map(({ stage, buffer }) => {
    const twin = old.layers.find((layer) => layer.buffer === buffer)?.stage;
    return same(stage, twin) ? twin : undefined;
  });
  scene.layers.forEach(({ stage }, i) => {
    // Any edit of any pass has a `once` pass drawn again.
    if (!stage.pass.once || twins.every(Boolean)) stage.seen = twins[i]?.seen ?? [];
  });

  const { show, transparent, sound } = scene.parts;
  const samePicture = scene.layers.at(-1)?.buffer === old.layers.at(-1)?.buffer;
  if (samePicture && show === old.parts.show && transparent === old.parts.transparent) scene.blank = old.blank;

  const oldSound = old.parts.sound?.stage;
  if (sound && same(sound.stage, oldSound)) sound.stage.seen = oldSound.seen;
}
