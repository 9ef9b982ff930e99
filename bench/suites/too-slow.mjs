import { OTHER, scriptTag, THIS, watchStalls } from '../lib/builds.mjs';
import { mapNames } from '../lib/contenders.mjs';
import { figure } from '../lib/report.mjs';

const SECONDS = 60;
const MARKUP = `<shader-canvas width="1280" height="720"><script type="x-shader/x-fragment">
  void mainImage(out vec4 color, in vec2 at) {
    float sum = 0.;
    for (int i = 0; i < 6000; i++) sum += sin(sum + at.x * .01 + at.y * float(i) * .001 + iTime);
    color = vec4(.5 + .5 * sin(sum));
  }
</script></shader-canvas>`;

export default {
  title: 'A shader that is too slow',
  method: `A loop of 6,000 sines at 1280×720, with default settings, in a new browser: the longest that the main thread is kept from a timer, and the time until the element pauses itself. It is watched for ${SECONDS} s at most. \`--dist\` adds another build.`,
  async run(bench) {
    const watch = (name) => () =>
      bench.onFirstVisit(scriptTag(bench.builds[name].base), watchStalls, MARKUP, bench.seconds || SECONDS, false);
    const results = await bench.interleave(mapNames(Object.keys(bench.builds), watch), 1);
    const { stall, paused } = results[THIS];
    const verdicts = [
      { target: 'paused within 3 s', result: `${figure(paused.median)} ms`, met: paused.median <= 3000 },
    ];
    if (results[OTHER]) {
      const percent = (100 * stall.median) / results[OTHER].stall.median;
      verdicts.push({
        target: "a stall under 2% of the other build's",
        result: `${figure(percent)}%`,
        met: percent < 2,
      });
    }
    const rows = Object.entries(results).map(([name, each]) => [name, each.stall, each.ready, each.paused]);
    return [{ columns: ['', 'Stall (ms)', 'Ready (ms)', 'Paused (ms)'], rows, verdicts }];
  },
};
