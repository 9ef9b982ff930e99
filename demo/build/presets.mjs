// What the site's scripts know of the presets without downloading them.
import { build } from 'esbuild';
import { ROOT } from './files.mjs';

const LOADER = `export { BUILT_IN_PRESETS } from './src/presets/catalog.ts';
export { takesPicture } from './src/formats/content.ts';`;

/** `pictures` holds the paths of the site's files under docs/. Resolves to constants for `bundle`. */
export async function presetConstants(pictures) {
  const { outputFiles } = await build({
    stdin: { contents: LOADER, resolveDir: ROOT },
    write: false,
    bundle: true,
    format: 'esm',
    loader: { '.glsl': 'text' },
  });
  const { BUILT_IN_PRESETS, takesPicture } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
  const [list, settings] = [{}, {}];
  for (const [name, load] of Object.entries(BUILT_IN_PRESETS)) {
    const preset = (await load()).default;
    const { family, title = name, description = '', uniforms = [], looks = {} } = preset;
    const pictured = ['', ...Object.keys(looks)].filter((look) =>
      pictures.includes(`docs/presets/${name}${look && `.${look}`}.webp`),
    );
    list[name] = { family, title, description, looks: Object.keys(looks), pictured };
    settings[name] = { uniforms, looks, takesPicture: takesPicture(preset) };
  }
  // As text, each goes only into the script that uses it.
  return { PRESET_LIST: JSON.stringify(list), PRESET_SETTINGS: JSON.stringify(settings) };
}
