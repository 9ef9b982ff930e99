/** Changes to a project. Each returns a new one. */
import { MAX_CHANNELS } from '../../../../src/runtime/pipeline/limits.js';
import type { Project, ProjectChannel, ProjectPass, ProjectUniform, Source } from './project.js';
import { NEW_PASSES, OVER_LAYERS } from './templates.js';

export const changePass = (project: Project, at: number, changes: Partial<ProjectPass>): Project => ({
  ...project,
  passes: project.passes.with(at, { ...project.passes[at], ...changes }),
});

export const withImagePass = (project: Project): Project =>
  project.passes.length
    ? project
    : { ...project, passes: [{ name: 'Image', type: 'image', code: OVER_LAYERS, channels: [] }] };

/** Puts what `change` returns, one channel or none, in the place of each channel of each pass. */
export const mapChannels = (project: Project, change: (channel: ProjectChannel) => ProjectChannel | []): Project => ({
  ...project,
  passes: project.passes.map((pass) => ({ ...pass, channels: pass.channels.flatMap(change) })),
});

/** Channels find a pass whatever the case of its name. */
export const sameName = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

export function renamePass(project: Project, at: number, name: string): Project {
  const old = project.passes[at].name;
  return mapChannels(changePass(project, at, { name }), (channel) =>
    sameName(channel.pass, old) ? { ...channel, pass: name } : channel,
  );
}

export function removePass(project: Project, at: number): Project {
  const { name } = project.passes[at];
  const rest = { ...project, passes: project.passes.toSpliced(at, 1) };
  return mapChannels(rest, (channel) => (sameName(channel.pass, name) ? [] : channel));
}

export const swapPasses = (project: Project, a: number, b: number): Project => ({
  ...project,
  passes: project.passes.with(a, project.passes[b]).with(b, project.passes[a]),
});

/** The first of `make(0)`, `make(1)`, … that none of `others` has. */
function freeName(others: { name: string }[], make: (n: number) => string): string {
  for (let n = 0; ; n++) if (!others.some(({ name }) => sameName(name, make(n)))) return make(n);
}

/** Returns the new pass's position too. A buffer starts out reading itself, since most are for feedback. */
export function addPass(project: Project, type: keyof typeof NEW_PASSES): [Project, number] {
  const { label, code } = NEW_PASSES[type];
  const single = type === 'common' || type === 'sound';
  const name = freeName(project.passes, (n) =>
    single && !n ? label : `${label} ${(n + 10).toString(36).toUpperCase()}`,
  );
  const channels = type === 'buffer' ? [{ index: 0, pass: name }] : [];
  const image = project.passes.findIndex((pass) => pass.type === 'image');
  const at = type === 'common' ? 0 : type === 'sound' || image < 0 ? project.passes.length : image;
  return [{ ...project, passes: project.passes.toSpliced(at, 0, { name, type, code, channels }) }, at];
}

/** Replaces the channel at `index`, adds it, or with no `channel` removes it. */
export function setChannel(project: Project, at: number, index: number, channel?: ProjectChannel): Project {
  const others = project.passes[at].channels.filter((other) => other.index !== index);
  return changePass(project, at, {
    channels: [...others, ...(channel ? [channel] : [])].sort((a, b) => a.index - b.index),
  });
}

export const freeIndex = ({ channels }: ProjectPass): number | undefined =>
  [...Array(MAX_CHANNELS).keys()].find((index) => !channels.some((channel) => channel.index === index));

/** Details that are set to undefined go, and with the last of them the attribute. */
export function withDetails(channel: ProjectChannel, changes: ProjectChannel['details']): ProjectChannel {
  const details = { ...channel.details, ...changes };
  return { ...channel, details: Object.values(details).some(Boolean) ? details : undefined };
}

/** The channel with another source, and still sampled as the code expects. */
export const withSource = (channel: ProjectChannel, { pass, src, file, type }: Source): ProjectChannel => ({
  ...withDetails(channel, { faces: undefined, redOnly: undefined }),
  pass,
  src,
  file,
  type,
});

export function addUniform(project: Project, kind: 'float' | 'color' | 'bool' | 'vec2'): Project {
  const stem = { float: 'amount', color: 'tint', bool: 'enabled', vec2: 'offset' }[kind];
  const name = freeName(project.uniforms, (n) => (n ? `${stem}${n + 1}` : stem));
  const value = { float: '0.5', color: '#ff5fae', bool: 'true', vec2: '0.5 0.5' }[kind];
  const range = kind === 'float' || kind === 'vec2' ? { min: 0, max: 1 } : {};
  return { ...project, uniforms: [...project.uniforms, { name, type: kind, value, ...range }] };
}

export const changeUniform = (project: Project, at: number, changes: Partial<ProjectUniform>): Project => ({
  ...project,
  uniforms: project.uniforms.with(at, { ...project.uniforms[at], ...changes }),
});
