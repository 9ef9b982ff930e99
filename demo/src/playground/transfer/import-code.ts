/** Makes a project of dropped text files: a Shadertoy export, a downloaded draft, or GLSL with the files it names. */
import type { Pipeline } from 'shader-canvas-element';
import type { FormatContext } from '../../../../src/formats/context.js';
import { expandDirectives } from '../../../../src/formats/directives/expand.js';
import { decodeText } from '../../../../src/formats/encoding.js';
import { fetchText } from '../../../../src/formats/fetch.js';
import { importShadertoy } from '../../../../src/formats/shadertoy/import.js';
import { fields, list, text as textOf } from '../../../../src/formats/shadertoy/read.js';
import { ShaderError } from '../../../../src/runtime/errors.js';
import { checkLimit, MAX_JSON_BYTES } from '../../../../src/runtime/pipeline/limits.js';
import { listOf, messageOf } from '../../shared/message.js';
import { mapChannels, sameName, withDetails } from '../model/edits.js';
import { fromPipeline } from '../model/from-pipeline.js';
import { newId, type Project } from '../model/project.js';
import { FORMAT, parse } from '../storage/format.js';

export interface Imported {
  project: Project;
  notes: string[];
  /** The shaders in a bundle. */
  shaders: { id: string; title: string }[];
}

interface TextFile {
  name: string;
  text: string;
}

/** The importers work with URLs, so dropped files get some in a folder that exists nowhere and is never fetched. */
const FOLDER = 'https://dropped.invalid/';
const urlOf = (name: string): string => FOLDER + encodeURIComponent(name);

function nameIn(url: string): string {
  const name = url.slice(url.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    // A lone percent sign stands for itself.
    return name;
  }
}

const tidy = (message: string): string => message.replace(/https:\/\/dropped\.invalid\/[^\s,:]*/g, nameIn);

/** The element pastes library modules in when it runs. Until then they stay one line, hidden from the importer. */
const MARK = '//library ';
const hideModules = (code: string): string => code.replace(/^(?=[ \t]*#[ \t]*include[ \t]*<)/gm, MARK);
const showModules = (code: string): string => code.replace(new RegExp(`^${MARK}(?=[ \\t]*#)`, 'gm'), '');

async function readFile(file: File): Promise<TextFile> {
  checkLimit(file.size, MAX_JSON_BYTES, 'bytes', { url: file.name });
  const bytes = new Uint8Array(await file.arrayBuffer());
  const utf8 = new TextDecoder().decode(bytes);
  const text = (/[\0\ufffd]/.test(utf8) ? decodeText(bytes) : utf8).replace(/\r\n?/g, '\n');
  if (!text.trim()) throw new Error(`${file.name} is empty.`);
  return { name: file.name, text };
}

function shadersIn(json: string): Imported['shaders'] {
  try {
    const root: unknown = JSON.parse(json);
    return list(fields(root).shaders ?? root).map((entry) => {
      const { id, name } = fields(fields(entry.Shader ?? entry).info);
      return { id: textOf(id) || textOf(name), title: textOf(name) || textOf(id) };
    });
  } catch {
    return [];
  }
}

/** The Image is the file that no other names. */
function importGlsl(files: TextFile[], context: FormatContext): Promise<Pipeline> {
  const roots = files.filter((file) => !files.some((other) => other !== file && other.text.includes(file.name)));
  const root = [...roots, ...files].find(({ text }) => /\bmain(Image)?\b/.test(text)) ?? roots[0] ?? files[0];
  const image = { name: 'Image', type: 'image', code: hideModules(root.text), url: urlOf(root.name) } as const;
  return expandDirectives({ title: root.name.replace(/\.\w+$/, ''), passes: [image] }, context);
}

/** A picture that the code names becomes a missing file, which one dropped under that name will fill. */
function toProject(pipeline: Pipeline): Project {
  const passes = pipeline.passes.map((pass) => ({ ...pass, code: showModules(pass.code) }));
  const ids = new Map<string, string>();
  return mapChannels(fromPipeline({ ...pipeline, passes }), (channel) => {
    if (!channel.src?.startsWith(FOLDER)) return channel;
    const name = nameIn(channel.src);
    if (!ids.has(name)) ids.set(name, newId());
    const file = { id: ids.get(name)!, name };
    return { ...withDetails(channel, { faces: undefined }), src: undefined, file };
  });
}

function readDraft({ name, text }: TextFile): Project {
  try {
    return parse(text).project;
  } catch (cause) {
    throw new Error(`${name} ${messageOf(cause)}`, { cause });
  }
}

/** `shader` is the id of one shader in a bundle. */
export async function importCode(dropped: File[], shader?: string): Promise<Imported> {
  const files = await Promise.all(dropped.map(readFile));
  const json = files.find(({ name, text }) => /^\s*[{[]/.test(text) || /\.json$/i.test(name));
  if (json?.text.includes(`"${FORMAT}"`)) return { project: readDraft(json), notes: [], shaders: [] };

  const notes: string[] = [];
  const used = new Set<string>();
  const readText = async (url: string): Promise<string> => {
    if (!url.startsWith(FOLDER)) return fetchText(url, { signal: new AbortController().signal });
    const file = files.find(({ name }) => sameName(name, nameIn(url)));
    if (!file) throw new ShaderError('load', `it needs ${nameIn(url)}. Drop all of the shader’s files together.`);
    used.add(file.name);
    return hideModules(file.text);
  };
  const context = { base: FOLDER, shader, readText, warn: (message: string) => notes.push(tidy(message)) };
  try {
    const pipeline = json ? importShadertoy(json.text, urlOf(json.name), context) : await importGlsl(files, context);
    const left = files.filter(({ name }) => !used.has(name) && !pipeline.passes.some(({ url }) => url === urlOf(name)));
    if (left.length)
      notes.push(`Left out, since the shader does not name it: ${listOf(left.map(({ name }) => name))}.`);
    return { project: toProject(pipeline), notes, shaders: json ? shadersIn(json.text) : [] };
  } catch (cause) {
    throw new Error(tidy(messageOf(cause)), { cause });
  }
}
