/** The state of the playground or the composer: the open project, the draft that it is saved as, and what the user is being told. */
import { listOf } from '../shared/message.js';
import { filesOf, type Project, type ProjectPass } from './model/project.js';
import { deleteDraft, type DraftHandle, saveDraft } from './storage/drafts.js';
import { FileStore } from './storage/file-store.js';

export interface Notice {
  text: string;
  error?: boolean;
  /** Takes back what the notice reports. It is offered until the next edit. */
  undo?: () => void;
  choice?: { label: string; options: string[]; choose(position: number): void };
}

/** A fault that the running element has reported. */
export interface Problem {
  message: string;
  pass?: string;
  /** In the pass's text as the editor shows it. */
  line?: number;
}

export interface Opening {
  /** The draft that it came from, which edits will go on to replace. Without one, the first edit starts a new draft. */
  draft?: DraftHandle;
  /** What the address should end in, until there is a draft. */
  hash?: string;
}

/** Fires `change` after anything in it has changed. */
export class Workspace extends EventTarget {
  readonly files = new FileStore();
  /** Counts the projects opened. Each starts from frame 0, with no history in the editor. */
  generation = 0;
  /** The position of the pass in the editor. */
  selected = 0;
  notices: Notice[] = [];
  problem?: Problem;
  warnings: string[] = [];
  draft?: DraftHandle;
  /** The newest edits are in no draft. */
  unsaved = false;
  /** Ids of files that the browser is storing, or has refused to. */
  readonly unkept = new Map<string, 'pending' | 'refused'>();

  #project?: Project;
  #openings = 0;
  /** The draft and files that storing was last begun for. */
  #kept = '';

  /** `adopt` gives each project that is opened whatever the page needs it to have. */
  constructor(private readonly adopt = (project: Project): Project => project) {
    super();
  }

  get isOpen(): boolean {
    return !!this.#project;
  }

  get project(): Project {
    if (!this.#project) throw new Error('No project is open yet.');
    return this.#project;
  }

  get pass(): ProjectPass {
    return this.project.passes[this.selected];
  }

  /** Whether closing the tab now would lose something. */
  get atRisk(): boolean {
    return this.unsaved || (this.isOpen && filesOf(this.project).some(({ id }) => this.unkept.has(id)));
  }

  /** Writes nothing. Resolves to false if the user declined, or if something else was opened meanwhile. */
  async open(project: Project, { draft, hash = '' }: Opening = {}): Promise<boolean> {
    if (this.unsaved && !confirm('Your latest changes could not be saved. Discard them?')) return false;
    const opening = ++this.#openings;
    await this.files.load(filesOf(project));
    if (opening !== this.#openings) return false;
    this.#project = this.adopt(project);
    this.generation++;
    this.selected = Math.max(
      project.passes.findIndex(({ type }) => type !== 'common'),
      0,
    );
    this.draft = draft;
    this.unsaved = false;
    this.problem = undefined;
    this.notices = [];
    this.warnings = [];
    setHash(draft ? `#draft=${draft.id}` : hash);
    this.reportMissingFiles();
    this.changed();
    return true;
  }

  /** Takes a changed project, and saves it at once. */
  edit(project: Project, selected = this.selected): void {
    this.#project = project;
    this.selected = Math.min(selected, project.passes.length - 1);
    this.notices = this.notices.filter(({ undo }) => !undo);
    this.#save();
    this.changed();
  }

  /** An edit that loses something, with a notice that offers to take it back. */
  editUndoably(project: Project, text: string, selected = this.selected): void {
    const before = [this.project, this.selected] as const;
    this.edit(project, selected);
    this.notify({ text, undo: () => this.edit(...before) });
  }

  /** If it is the open project's draft, the project stays open, and the next edit starts a new one. */
  deleteDraft(id: string): void {
    deleteDraft(id);
    void this.files.sweep();
    if (this.draft?.id !== id) return;
    this.draft = undefined;
    setHash('');
    this.changed();
  }

  select(position: number): void {
    this.selected = position;
    this.changed();
  }

  notify(notice: Notice): void {
    this.notices = [...this.notices.filter(({ text }) => text !== notice.text), notice];
    this.changed();
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
    this.changed();
  }

  reportMissingFiles(): void {
    const names = filesOf(this.project).flatMap((file) => (this.files.blob(file) ? [] : file.name));
    if (!names.length) return;
    const [it, is] = names.length > 1 ? ['them', 'are'] : ['it', 'is'];
    this.notify({ text: `${listOf(names)} ${is} not in this browser. A pattern stands in until you drop ${it} here.` });
  }

  changed(): void {
    this.dispatchEvent(new Event('change'));
  }

  #save(): void {
    const before = this.draft?.id;
    try {
      this.draft = saveDraft(this.project, this.draft);
      this.unsaved = false;
    } catch {
      const text =
        'This browser’s storage is full or switched off, so your changes are not saved. Use Share or Export.';
      if (!this.unsaved) this.notify({ text, error: true });
      this.unsaved = true;
      return;
    }
    if (this.draft.id !== before) setHash(`#draft=${this.draft.id}`);
    if (before && this.draft.id !== before) {
      this.notify({ text: 'That draft was changed or deleted elsewhere, so your version is now a draft of its own.' });
    }
    this.#keepFiles(this.draft);
  }

  #keepFiles(draft: DraftHandle): void {
    const files = filesOf(this.project);
    const kept = JSON.stringify([draft.id, files]);
    if (kept === this.#kept) return;
    this.#kept = kept;
    for (const file of files) {
      this.unkept.set(file.id, 'pending');
      this.files
        .keep(file)
        .then(
          () => this.unkept.delete(file.id),
          () => {
            this.unkept.set(file.id, 'refused');
            this.notify({
              text: `This browser will not store ${file.name}. The draft will ask for it again.`,
              error: true,
            });
          },
        )
        .finally(() => this.changed());
    }
  }
}

const setHash = (hash: string): void => history.replaceState(null, '', location.pathname + location.search + hash);
