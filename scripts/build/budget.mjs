// Prints what pages download, and fails the build when that is over budget.
import { gzipSync } from 'node:zlib';

export const CORE_BUDGET_BYTES = 36_000;
export const PRESET_BUDGET_BYTES = 8_000;

/** At zlib's default level, which is what servers use. */
export const gzipSize = (code) => gzipSync(code).length;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** The preset that a module is the entry of, if any. */
export const presetOf = (id) => id.match(/[\\/]presets[\\/][^\\/]+[\\/]([^\\/]+)[\\/]\1\.ts$/)?.[1];

export const budget = (coreBytes = Infinity) => ({
  name: 'budget',
  writeBundle(options, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const core = chunks.find(({ isEntry }) => isEntry);
    const size = gzipSize(core.code);
    const faults = [];
    console.log(`${core.fileName}: ${kilobytes(size)} gzip (${size} bytes)`);
    if (size > coreBytes) faults.push(`${core.fileName} is over its budget of ${kilobytes(coreBytes)}.`);

    const lazy = chunks.filter((chunk) => chunk !== core);
    for (const chunk of lazy) {
      const presets = chunk.moduleIds.map(presetOf).filter(Boolean);
      const bytes = gzipSize(chunk.code);
      if (process.env.SIZES) console.log(`  ${chunk.fileName}: ${kilobytes(bytes)}`);
      if (presets.length > 1) faults.push(`The presets ${presets.join(' and ')} share a chunk.`);
      if (presets.length && bytes > PRESET_BUDGET_BYTES) {
        faults.push(`The preset ${presets} is ${kilobytes(bytes)}, over ${kilobytes(PRESET_BUDGET_BYTES)}.`);
      }
    }
    if (lazy.length) {
      const inCore = core.moduleIds.map(presetOf).filter(Boolean);
      if (inCore.length) faults.push(`The core holds the presets ${inCore.join(', ')}.`);
      console.log(`  and ${lazy.length} chunks, fetched on first use (SIZES=1 lists them)`);
    }
    if (faults.length) this.error(faults.join('\n'));
  },
});
