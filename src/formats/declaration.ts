import type { Channel, Pass, Pipeline, Uniform } from '../runtime/pipeline/pipeline.js';

/** Code that is at hand, or the URL to fetch it from. */
export interface Code {
  code: string;
  url?: string;
}

/** The values that a page gives to a shader's uniforms. Each wins over the one before. */
export interface Styling {
  look?: string;
  /** CSS colours with commas between. */
  colors?: string;
  uniforms: Uniform[];
}

/** What a page declares, before anything is fetched. A pass with a `url` has yet to get its code. */
export interface Declaration extends Styling {
  preset?: string;
  /** A whole shader from `src`, or inline JSON. */
  source?: Code;
  shader?: string;
  mediaBase?: string;
  passes: Pass[];
  /** Those that stand directly in the element, and belong to no pass of its own. */
  channels: Channel[];
}

/** Shadertoy's JSON is told from GLSL by its first character, whatever a CMS has put before that. */
export const isJson = (text: string): boolean => /^([^!-~]|<[^<>]*>|&nbsp;)*[{[]/.test(text.slice(0, 4096));

/** Whether code may have includes, or anything else that VS Code's Shader Toy extension reads. */
export const mayHaveDirectives = (code: string): boolean =>
  /#[^\w\n#]*(include|i[A-Z]|Strict|pragma\s+glslify)|SHADER_TOY/.test(code);

/** The pipeline, uniforms aside, if the declaration is one as it stands. Any other needs `resolvePipeline`. */
export function plainPipeline({ preset, source, passes, channels }: Declaration): Pipeline | undefined {
  const more = ({ url, code, channels }: Pass): unknown =>
    url || mayHaveDirectives(code) || channels?.some(({ src }) => src);
  return preset || source || channels.length || passes.some(more) ? undefined : { passes };
}
