import type { Pipeline } from '../runtime/pipeline/pipeline.js';

/** What turning text into a Pipeline needs from its surroundings. */
export interface FormatContext {
  /** The URL that paths in inline code are relative to. Paths in a file are relative to that file. */
  base: string;
  /** The `shader` attribute: id or title of one shader in a bundle. */
  shader?: string;
  /** The `media-base` attribute as an absolute URL that ends in a slash. */
  mediaBase?: string;
  /** Fetches a text file by absolute URL, decoded and with `\n` line ends. Rejects with a ShaderError. */
  readText(url: string): Promise<string>;
  warn(message: string): void;
}

/** A pipeline that has yet to get the page's channels. */
export interface ReadPipeline {
  pipeline: Pipeline;
  /** Called once it has them, so that another host's defaults go only where the page has given nothing. */
  finish?: (pipeline: Pipeline) => Pipeline;
}
