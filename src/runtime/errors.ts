export type ShaderErrorCode =
  /** GLSL that does not compile or link. */
  | 'compile'
  /** A file, chunk or device that could not be had. */
  | 'load'
  /** A file that arrived but is not what it should be. */
  | 'format'
  /** A pass, preset, element, built-in or library module that does not exist. */
  | 'not-found'
  /** A declaration that contradicts itself or lacks something. */
  | 'invalid'
  /** A feature of another tool that this one leaves out. */
  | 'unsupported'
  | 'limit'
  | 'no-webgl'
  | 'context-lost'
  /** The element left the page first. */
  | 'aborted';

/** Tells the author that a shader runs, but not quite as declared. */
export type Warn = (message: string) => void;

/** Where a fault lies, as far as that is known. */
export interface Place {
  pass?: string;
  url?: string;
  /** Counts from 1, in the author's own text. */
  line?: number;
  /** The text of that line. */
  excerpt?: string;
}

/** Every failure that the package reports. */
export class ShaderError extends Error implements Place {
  override name = 'ShaderError';
  declare readonly code: ShaderErrorCode;
  declare pass?: string;
  declare url?: string;
  declare line?: number;
  declare excerpt?: string;
  /** For a compile error: the pass that was being compiled (`pass` may be Common), and the driver's whole log. */
  declare compiling?: string;
  declare log?: string;

  constructor(code: ShaderErrorCode, message: string, place?: Place) {
    super(message);
    // WebKit gives every error the `line` of the script that made it.
    Object.assign(this, { code, line: undefined }, place);
  }
}

/** Anything else that a load throws is a script chunk or a browser facility that failed. */
export const toShaderError = (cause: unknown): ShaderError =>
  cause instanceof ShaderError
    ? cause
    : new ShaderError('load', `Loading failed: ${cause instanceof Error ? cause.message : String(cause)}`);

export const contextLost = (): ShaderError => new ShaderError('context-lost', 'The graphics context was lost.');

/** Shortens a URL or a line of code (`data:` URLs can be megabytes long) for use in a message. */
export const brief = (text: string): string => (text.length > 200 ? `${text.slice(0, 200)}…` : text);
