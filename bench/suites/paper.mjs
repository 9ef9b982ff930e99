import { summarise } from '../lib/bench.mjs';
import { times } from '../lib/contenders.mjs';

const SIZE = [640, 360];
const BATCH_MS = 100;
const ROUNDS = 5;
const PHOTO = '/media/photo.jpg';

/** A preset, the shader of Paper's that a designer would take for the same job, and what both are given. */
const PAIRS = [
  ['mesh', 'MeshGradient'],
  ['aurora', 'GrainGradient'],
  ['silk', 'Warp'],
  ['rays', 'GodRays'],
  ['waves', 'Waves'],
  ['contours', 'SimplexNoise'],
  ['dots', 'DotOrbit'],
  ['blobs', 'Metaballs'],
  ['caustics', 'NeuroNoise'],
  ['border', 'PulsingBorder'],
  ['halftone', 'HalftoneDots', PHOTO],
  ['dither', 'ImageDithering', PHOTO],
  ['fluted-glass', 'FlutedGlass', PHOTO],
  ['water', 'Water', PHOTO],
  ['paper', 'PaperTexture', PHOTO],
  ['liquid-metal', 'LiquidMetal', 'logo'],
  ['smoke', 'GemSmoke', 'logo'],
  ['neon', 'Heatmap', 'logo'],
];

function verdicts(ratios) {
  const { median, max } = summarise(ratios);
  return [
    { target: 'no preset slower than its counterpart', result: `at most ${times(max)}`, met: max <= 1 },
    { target: 'a median ratio of 0.5 or less', result: times(median), met: median <= 0.5 },
  ];
}

export default {
  title: "Against Paper's shaders",
  method: `Milliseconds a frame at ${SIZE.join('×')} for each preset and its counterpart in \`@paper-design/shaders\` 0.0.80, both with their default settings and the same photograph or logo. They share a tab and take turns, with a read-back after every frame; ${ROUNDS} rounds. A preset marked * would rest and cost nothing, so its sliders are moved before every frame. \`PRESETS=mesh,silk\` picks some.`,
  async run(bench) {
    const chosen = process.env.PRESETS?.split(',');
    const pairs = PAIRS.filter(([preset]) => chosen?.includes(preset) ?? true);
    if (!pairs.length) throw new Error(`PRESETS names none of: ${PAIRS.map(([preset]) => preset).join(', ')}.`);
    const html = `<script type="module" src="${await bench.bundle(`import './lib/page-paper.js';`)}"></script><body>`;
    const settings = { size: SIZE, batchMs: BATCH_MS, rounds: bench.quick ? 1 : ROUNDS };
    const rows = [];
    for (const [preset, component, content] of pairs) {
      const pair = { preset, component, content, ...settings };
      const { samples, forced } = await bench.inPage(html, (asked) => window.compare(asked), pair);
      const [ours, theirs] = samples.map(summarise);
      rows.push([`\`${preset}\`${forced ? ' *' : ''}`, ours, component, theirs, ours.median / theirs.median]);
    }
    const columns = ['Preset', 'Frame (ms)', 'Paper', 'Frame (ms)', 'Ratio'];
    return [{ columns, rows, verdicts: verdicts(rows.map((row) => row.at(-1))) }];
  },
};
