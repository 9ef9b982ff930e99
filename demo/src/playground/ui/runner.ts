/** Keeps a `<shader-canvas>` running the open project, and reports what it says back. */
import type { ShaderCanvasElement, ShaderError } from 'shader-canvas-element';
import { updateElement } from '../../shared/markup.js';
import { filesOf, type Project } from '../model/project.js';
import type { CssOptions } from '../model/to-css.js';
import { isEmpty, toEmbed } from '../model/to-markup.js';
import type { Problem, Workspace } from '../workspace.js';

/** A pause in typing this long starts a compile. */
const SETTLE_MS = 250;

/** Finds the error's line in the text that the editor shows. */
function toProblem({ message, pass, line, url }: ShaderError, project: Project): Problem {
  const code = project.passes.find(({ name }) => name === pass)?.code ?? '';
  const lineAt = (position: number): number => code.slice(0, position).split('\n').length;
  // A fault inside an included file is marked on the line that includes it.
  if (url) return { message, pass, line: code.includes(url) ? lineAt(code.indexOf(url)) : undefined };
  if (!line) return { message, pass };
  // The element counts from the first line that is not blank.
  const shown = line + lineAt(Math.max(code.search(/\S/), 0)) - 1;
  return { message: message.replace(`line ${line}:`, `line ${shown}:`), pass, line: shown };
}

export class Runner {
  /** A new element for each project opened. Edits only change its markup, so that it keeps buffers and clock. */
  canvas!: ShaderCanvasElement;
  /** The project's CSS, which belongs in the page beside the element. */
  readonly sheet = document.createElement('style');

  #aspect = 16 / 9;
  #generation?: number;
  #running!: Project;
  #newest!: Project;
  #timer?: number;

  constructor(
    private readonly workspace: Workspace,
    private readonly cssOptions?: CssOptions,
  ) {
    workspace.addEventListener('change', () => this.#follow());
    this.#follow();
  }

  /** The shape that it is shown in, whatever the project's own. */
  get aspect(): number {
    return this.#aspect;
  }

  set aspect(aspect: number) {
    if (aspect === this.#aspect) return;
    this.#aspect = aspect;
    this.flush();
  }

  /** Applies any edit that is still waiting. */
  flush(): void {
    clearTimeout(this.#timer);
    const { canvas, workspace } = this;
    this.#running = workspace.project;
    const shown = { ...workspace.project, aspect: this.#aspect };
    const { tag, css } = toEmbed(shown, (file) => workspace.files.url(file), this.cssOptions);
    if (this.sheet.textContent !== css) this.sheet.textContent = css;
    updateElement(canvas, tag);
  }

  #follow(): void {
    const { project, generation } = this.workspace;
    const before = this.#newest;
    this.#newest = project;
    if (generation !== this.#generation) return this.#start();
    if (project === before) return;
    // An element that has nothing to run would keep its last picture, rather than show the content.
    if (isEmpty(project) && !isEmpty(before)) return this.#start();
    // Only code waits. Layers and sliders do not.
    if (project.passes === before.passes && project.uniforms === before.uniforms) return this.flush();
    for (const [at, { name, value }] of project.uniforms.entries()) {
      if (value && value !== before.uniforms[at]?.value) this.canvas.setUniform(name, value);
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SETTLE_MS);
  }

  /** The element knows a dropped file only by its `blob:` URL. */
  #withFileNames(message: string): string {
    const files = filesOf(this.#running);
    return message.replace(
      /blob:\S+[\da-f]/g,
      (url) => files.find((file) => this.workspace.files.url(file) === url)?.name ?? url,
    );
  }

  #start(): void {
    const { workspace } = this;
    const canvas = (this.canvas = document.createElement('shader-canvas'));
    workspace.problem = undefined;
    const generation = (this.#generation = workspace.generation);
    let warnings: string[] = [];
    const report = (error?: ShaderError): void => {
      if (generation !== workspace.generation || canvas !== this.canvas) return;
      const problem = error && toProblem(error, this.#running);
      workspace.problem = problem && { ...problem, message: this.#withFileNames(problem.message) };
      workspace.warnings = warnings.map((warning) => this.#withFileNames(warning));
      warnings = [];
      workspace.changed();
    };
    canvas.loading = 'eager';
    canvas.addEventListener('shader-warning', ({ message }) => warnings.push(message));
    canvas.addEventListener('shader-ready', () => report());
    canvas.addEventListener('shader-error', ({ error }) => report(error));
    this.flush();
  }
}
