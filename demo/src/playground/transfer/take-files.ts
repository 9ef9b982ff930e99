/** What happens to files that are dropped on the playground or picked in it. */
import { getPreset } from 'shader-canvas-element';
import { messageOf } from '../../shared/message.js';
import { setChannel, withImagePass } from '../model/edits.js';
import { fromPipeline } from '../model/from-pipeline.js';
import type { Project } from '../model/project.js';
import { BLANK, PICTURE_VIEWER, STARTER } from '../model/templates.js';
import type { Workspace } from '../workspace.js';
import {
  addChannel,
  fillByName,
  fillInput,
  kindOf,
  type Media,
  MEDIA_TYPES,
  type MediaKind,
  withMedia,
} from './media.js';

const CODE_TYPES = ['.json', '.glsl', '.frag', '.fs', '.fsh', '.shader', '.txt'];
export const ALL_TYPES = `${CODE_TYPES},${MEDIA_TYPES}`;

const WHERE_IT_GOES = 'It stays in this browser with the draft. Exports include it; share links do not.';

/** The presets that show a file which is dropped before anything else has been begun. */
const SHOWN_BY: Partial<Record<MediaKind, string>> = { hdr: 'ibl', audio: 'spectrum' };

const isCode = ({ name }: File): boolean => CODE_TYPES.some((type) => name.toLowerCase().endsWith(type));

async function readMedia(workspace: Workspace, file: File): Promise<Media> {
  const kind = kindOf(file);
  if (kind) return { kind, file: await workspace.files.add(file) };
  throw new Error(`${file.name} is not a Shadertoy export, GLSL, a picture, an .hdr, a video, a sound or a volume.`);
}

/** Returns the project with the file in it, and the name of the place that it took, unless it was asked for by name. */
function place(project: Project, selected: number, media: Media): [Project, string?] {
  const filled = fillByName(project, media);
  const at =
    project.passes[selected].type === 'common' ? project.passes.findIndex(({ type }) => type === 'image') : selected;
  return filled ? [filled] : (fillInput(project, media) ?? addChannel(project, at, media));
}

async function takeMedia(workspace: Workspace, media: Media): Promise<void> {
  const { kind, file } = media;
  if (kind !== 'volume' && [STARTER, BLANK].includes(workspace.project)) {
    const preset = SHOWN_BY[kind];
    const viewer = preset ? fromPipeline(await getPreset(preset)) : PICTURE_VIEWER;
    if (!(await workspace.open({ ...viewer, title: file.name.replace(/\.\w+$/, '') }))) return;
  }
  const [project, name = 'in its place'] = place(workspace.project, workspace.selected, media);
  const reader = project.passes.findIndex(({ channels }) => channels.some((channel) => channel.file === file));
  // What was said of missing files may no longer hold.
  workspace.notices = [];
  workspace.editUndoably(project, `${file.name} is now ${name}. ${WHERE_IT_GOES}`, Math.max(reader, 0));
  workspace.reportMissingFiles();
}

async function takeCode(workspace: Workspace, files: File[], media: Media[], shader?: string): Promise<void> {
  const { importCode } = await import('./import-code.js');
  const { project, notes, shaders } = await importCode(files, shader);
  const image = project.passes.findIndex(({ type }) => type === 'image');
  const whole = media.reduce((before, each) => place(before, Math.max(image, 0), each)[0], withImagePass(project));
  if (!(await workspace.open(whole))) return;
  workspace.edit(workspace.project);
  for (const text of notes) workspace.notify({ text });
  if (media.length)
    workspace.notify({ text: 'Dropped files stay in this browser. Exports include them; share links do not.' });
  if (shaders.length < 2) return;
  const choose = (position: number): void =>
    void report(workspace, takeCode(workspace, files, media, shaders[position].id));
  const choice = { label: 'Open another', options: shaders.map(({ title }) => title), choose };
  workspace.notify({ text: `That file holds ${shaders.length} shaders.`, choice });
}

const report = (workspace: Workspace, work: Promise<void>): Promise<void> =>
  work.catch((cause: unknown) => workspace.notify({ text: messageOf(cause), error: true }));

/** Code starts a new draft, with the media that came with it. Media alone joins the open project. */
export function takeFiles(workspace: Workspace, files: File[]): Promise<void> {
  const take = async (): Promise<void> => {
    const code = files.filter(isCode);
    const media = await Promise.all(files.filter((file) => !isCode(file)).map((file) => readMedia(workspace, file)));
    if (code.length) return takeCode(workspace, code, media);
    for (const each of media) await takeMedia(workspace, each);
  };
  return report(workspace, take());
}

/** Puts a file in one channel of the pass that is in the editor. */
export function takeForChannel(workspace: Workspace, file: File, index: number): Promise<void> {
  const take = async (): Promise<void> => {
    const media = await readMedia(workspace, file);
    const { project, selected, pass } = workspace;
    const channel = withMedia(project, pass.channels.find((other) => other.index === index) ?? { index }, media);
    const text = `${file.name} is now iChannel${index} of ${pass.name}. ${WHERE_IT_GOES}`;
    workspace.editUndoably(setChannel(project, selected, index, channel), text);
  };
  return report(workspace, take());
}

/** One file of media that is dropped on a channel's row goes to that channel. */
export function takeDropped(workspace: Workspace, files: File[], target: Element): Promise<void> {
  const channel = target.closest<HTMLElement>('[data-channel]')?.dataset.channel;
  return channel && files.length === 1 && kindOf(files[0])
    ? takeForChannel(workspace, files[0], Number(channel))
    : takeFiles(workspace, files);
}
