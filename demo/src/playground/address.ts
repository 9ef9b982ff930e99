/** Opens what the address names: `#share=…`, `#preset=NAME` or `#draft=ID`. With none, the newest draft. */
import { messageOf } from '../shared/message.js';
import type { Project } from './model/project.js';
import { listDrafts } from './storage/drafts.js';
import { readShared } from './storage/link.js';
import type { Workspace } from './workspace.js';

/** How the playground and the composer differ in what they open. */
export interface Page {
  starter: Project;
  /** Whether a draft is of the sort that this page goes back to. */
  resumes(project: Project): boolean;
  fromPreset(address: URLSearchParams): Promise<Project>;
}

async function openDraft(workspace: Workspace, id: string): Promise<void> {
  const draft = listDrafts()?.find((other) => other.id === id);
  if (!draft) throw new Error('That draft is not in this browser. To pass a shader on, use Share.');
  if (!draft.project) throw new Error(`${draft.problem} It is kept as it is, under Open.`);
  await workspace.open(draft.project, { draft });
}

async function openNamed(workspace: Workspace, page: Page, hash: string): Promise<void> {
  const address = new URLSearchParams(hash.slice(1));
  const [shared, draft] = [address.get('share'), address.get('draft')];
  if (shared !== null) {
    const project = await readShared(shared).catch((cause: unknown) => {
      throw new Error(`This link ${messageOf(cause)}`);
    });
    await workspace.open(project, { hash });
  } else if (address.has('preset')) await workspace.open(await page.fromPreset(address), { hash });
  else if (draft !== null) await openDraft(workspace, draft);
  else if (!workspace.isOpen) {
    const newest = listDrafts()?.find(({ project }) => project && page.resumes(project));
    await workspace.open(newest?.project ?? page.starter, { draft: newest });
  }
}

/** What cannot be opened is reported, and the address is left as it is, to be tried again or passed on. */
async function followAddress(workspace: Workspace, page: Page): Promise<void> {
  const { hash } = location;
  try {
    await openNamed(workspace, page, hash);
  } catch (cause) {
    if (!workspace.isOpen) await workspace.open(page.starter, { hash });
    workspace.notify({ text: messageOf(cause), error: true });
  }
}

/** Resolves once a project is open. From then on it follows the address, and asks before unsaved work is lost. */
export async function startWorkspace(workspace: Workspace, page: Page): Promise<void> {
  await followAddress(workspace, page);
  addEventListener('hashchange', () => void followAddress(workspace, page));
  addEventListener('beforeunload', (event) => {
    if (workspace.atRisk) event.preventDefault();
  });
  void workspace.files.sweep();
}
