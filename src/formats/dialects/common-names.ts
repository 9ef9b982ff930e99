/** `uTime`, `u_Resolution`, `uMouse` and their kin, as the pages of three.js, OGL and p5.js tutorials name them. */
import type { Pass } from '../../runtime/pipeline/pipeline.js';
import type { Source } from './dialect.js';

/** The built-in value for each name and type. Names are in lower case, without their `u` and their underscores. */
const VALUES: [name: RegExp, type: RegExp, builtIn: string][] = [
  [/^time$/, /^float$/, 'iTime'],
  [/^(?:delta|deltatime|timedelta)$/, /^float$/, 'iTimeDelta'],
  [/^frame(?:count)?$/, /^(?:int|float)$/, 'iFrame'],
  [/^date$/, /^vec4$/, 'iDate'],
  [/^resolution$/, /^i?vec[23]$/, 'iResolution'],
  [/^mouse$/, /^vec2$/, 'u_mouse'],
  [/^mouse$/, /^vec4$/, 'iMouse'],
  [/^pixel(?:ratio|density)$/, /^float$/, 'iPixelRatio'],
];

/** They stay uniforms, so a value that the page gives to one still wins. */
export function withCommonNames({ pass, uniforms }: Source): Pass {
  const aliases = { ...pass.aliases };
  for (const [name, type] of uniforms) {
    // The runtime knows glslCanvas's own spellings.
    if (!/^u/i.test(name) || /^u_(?:time|delta|frame|date|resolution|mouse)$/.test(name)) continue;
    const plain = name.slice(1).replaceAll('_', '').toLowerCase();
    const builtIn = VALUES.find(([names, types]) => names.test(plain) && types.test(type))?.[2];
    if (builtIn) aliases[name] ??= builtIn;
  }
  return Object.keys(aliases).length ? { ...pass, aliases } : pass;
}
