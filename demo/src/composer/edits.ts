/** Changes to a project's content and layers. Each returns a new project. */
import { type Content, type LayerValue, newId, type Project, type ProjectLayer } from '../playground/model/project.js';
import { presetInfo } from '../shared/presets.js';
import { lookOf, settingsOf } from './settings.js';

export const newLayer = (preset: string, look?: string): ProjectLayer => ({ id: newId(), preset, look, values: [] });

export const BACKGROUND_STARTER: Project = { title: 'Untitled', layers: [newLayer('mesh')], passes: [], uniforms: [] };

/** The layer that new content gets, so that there is something to see at once. */
const FIRST_EFFECT = { image: 'fluted-glass', video: 'halftone', logo: 'liquid-metal', text: 'liquid-metal' };

const isMark = (content?: Content): boolean => content?.kind === 'text' || content?.kind === 'logo';
const paints = ({ preset }: ProjectLayer): boolean => !settingsOf(preset).takesPicture;

/** Backgrounds go behind a logo or heading. So the first effect on that reads it past them, as every logo effect does. */
export function withLayers(project: Project, layers: ProjectLayer[]): Project {
  const inputOf = (layer: ProjectLayer, at: number): ProjectLayer['input'] => {
    if (paints(layer)) return 'none';
    const below = layers.slice(0, at).filter(({ hidden }) => !hidden);
    const reaches = below.every(paints) || presetInfo(layer.preset)?.family === 'logos';
    return isMark(project.content) && below.length && reaches ? 'content' : undefined;
  };
  return { ...project, layers: layers.map((layer, at) => ({ ...layer, input: inputOf(layer, at) })) };
}

/** A background with a ground colour leaves that out over a picture. Any other would hide what is under it. */
function seeThrough(layer: ProjectLayer): ProjectLayer {
  const background = presetInfo(layer.preset)?.family === 'backgrounds';
  const hasGround = settingsOf(layer.preset).uniforms.some(({ name }) => name === 'background');
  if (!paints(layer) || layer.blend || (background && hasGround)) return layer;
  return { ...layer, blend: background ? 'overlay' : 'screen' };
}

/** Puts it on top, unless it is the first background for a logo or heading. */
export function addLayer(project: Project, layer: ProjectLayer): Project {
  const { content, layers = [] } = project;
  if (!paints(layer) || (!content && !layers.length)) return withLayers(project, [...layers, layer]);
  if (!isMark(content)) return withLayers(project, [...layers, seeThrough(layer)]);
  const effect = layers.findIndex((other) => !paints(other));
  const at = effect < 0 ? layers.length : effect;
  return withLayers(project, layers.toSpliced(at, 0, at ? seeThrough(layer) : layer));
}

export const changeLayer = (project: Project, id: string, changes: Partial<ProjectLayer>): Project =>
  withLayers(project, project.layers?.map((layer) => (layer.id === id ? { ...layer, ...changes } : layer)) ?? []);

export const removeLayer = (project: Project, id: string): Project =>
  withLayers(project, project.layers?.filter((layer) => layer.id !== id) ?? []);

export function moveLayer(project: Project, from: number, to: number): Project {
  const { layers = [] } = project;
  return withLayers(project, layers.toSpliced(from, 1).toSpliced(to, 0, layers[from]));
}

/** The layer with another preset. It keeps its blend, unless an effect gives way to a background or the reverse. */
export function swapPreset(project: Project, old: ProjectLayer, preset: string): Project {
  const { content, layers = [] } = project;
  const fresh = { ...newLayer(preset), id: old.id, colors: undefined };
  if (paints(fresh) === paints(old)) return changeLayer(project, old.id, fresh);
  const covers = layers[0].id !== old.id || (content && !isMark(content));
  return changeLayer(project, old.id, { blend: undefined, ...(covers ? seeThrough(fresh) : fresh) });
}

/** A look brings its own colours and values. Those that follow something stay. */
export const withLook = (project: Project, { id, values }: ProjectLayer, look?: string): Project =>
  changeLayer(project, id, { look, colors: undefined, values: values.filter(({ follows }) => follows) });

/** A value that is the look's own is left out, which keeps the markup short. */
export function setValue(project: Project, layer: ProjectLayer, value: LayerValue): Project {
  const own = lookOf(layer).find(({ name }) => name === value.name)?.value;
  const needed = value.follows ?? value.value !== [own].flat().join(' ');
  const at = layer.values.findIndex(({ name }) => name === value.name);
  const values = layer.values.toSpliced(at < 0 ? layer.values.length : at, 1, ...(needed ? [value] : []));
  return changeLayer(project, layer.id, { values });
}

/** New content of another sort is kept in sight: it gets an effect if none would show it, and nothing opaque over it. */
export function setContent(project: Project, content?: Content): Project {
  const next = { ...project, content };
  const layers = project === BACKGROUND_STARTER ? [] : (project.layers ?? []);
  if (!content || (project.content && isMark(project.content) === isMark(content))) return withLayers(next, layers);
  const effect = newLayer(FIRST_EFFECT[content.kind]);
  if (isMark(content)) return withLayers(next, layers.every(paints) ? [...layers, effect] : layers);
  return withLayers(next, layers.length ? layers.map(seeThrough) : [effect]);
}

/** What `#preset=NAME&look=LOOK&.UNIFORM=VALUE` opens. */
export function presetProject(name: string, address: URLSearchParams): Project {
  const layer = newLayer(name, address.get('look') ?? undefined);
  for (const uniform of settingsOf(name).uniforms) {
    const value = address.get(`.${uniform.name}`);
    if (value && uniform.type === 'colors') layer.colors = value;
    else if (value) layer.values.push({ name: uniform.name, value });
  }
  return withLayers({ ...BACKGROUND_STARTER, title: presetInfo(name)?.title ?? name }, [layer]);
}
