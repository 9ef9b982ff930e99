/** The composer's workspace, which adds a chosen layer and a history. */
import type { Project, ProjectLayer } from '../playground/model/project.js';
import { type Opening, Workspace } from '../playground/workspace.js';

const MAX_UNDO_STEPS = 200;
/** Changes to one control that come closer together than this are one step. */
const SAME_STEP_MS = 1000;

export class Composition extends Workspace {
  #past: Project[] = [];
  #future: Project[] = [];
  #last?: { control?: string; time: number };
  #layerId?: string;

  get layers(): ProjectLayer[] {
    return this.project.layers ?? [];
  }

  /** The layer whose settings are shown. */
  get layer(): ProjectLayer | undefined {
    return this.layers.find(({ id }) => id === this.#layerId) ?? this.layers.at(-1);
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  override async open(project: Project, opening?: Opening): Promise<boolean> {
    if (!(await super.open(project, opening))) return false;
    [this.#past, this.#future, this.#last] = [[], [], undefined];
    this.changed();
    return true;
  }

  chooseLayer(id: string): void {
    this.#layerId = id;
    this.changed();
  }

  /** An edit that can be undone. `control` names the slider or field that it came from, if more may follow. */
  change(project: Project, control?: string): void {
    const time = performance.now();
    const continues = control && this.#last?.control === control && time - this.#last.time < SAME_STEP_MS;
    if (!continues) this.#past = [...this.#past.slice(1 - MAX_UNDO_STEPS), this.project];
    this.#future = [];
    this.#last = { control, time };
    this.edit(project);
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Project[], to: Project[]): void {
    const project = from.pop();
    if (!project) return;
    to.push(this.project);
    this.#last = undefined;
    this.edit(project);
  }
}
