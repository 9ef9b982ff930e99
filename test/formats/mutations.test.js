import { mutate, OLD_CODE, survives } from './mutations.js';
import { inline } from './support.js';

describe('any mutation', () => {
  it('of old code runs or is refused by a real compiler', () =>
    survives(5, 60, async (random) => {
      const element = inline(mutate(random, OLD_CODE).replaceAll('</script>', ''));
      await element.ready.finally(() => element.remove());
    }));
});
