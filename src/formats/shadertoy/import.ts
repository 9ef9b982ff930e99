/** Turns a Shadertoy export into a Pipeline. The code is kept exactly as it is. */
import { brief, ShaderError } from '../../runtime/errors.js';
import { declaredUniforms } from '../../runtime/pipeline/glsl.js';
import { checkLimit, MAX_CHANNELS, MAX_PASSES } from '../../runtime/pipeline/limits.js';
import {
  type Channel,
  type Pass,
  PASS_TYPES,
  type PassType,
  type Pipeline,
  type Uniform,
} from '../../runtime/pipeline/pipeline.js';
import type { FormatContext } from '../context.js';
import { uniqueName } from '../declaration.js';
import { blankComments } from '../glsl-text.js';
import { CUBE, inputSlot, kindOf, outputSlot, sampling, toChannel } from './inputs.js';
import { badFile, fields, type Fields, list, readShader, text } from './read.js';

/** A pass as the export has it. `slot` is the buffer that it writes: several passes may write the same one. */
interface Tab {
  pass: Pass;
  slot?: string;
  inputs: Fields[];
}

/** The player draws buffers in the file's order, whatever their letters, and then Cube A. */
const DRAWING_ORDER: PassType[] = ['common', 'buffer', 'cubemap', 'image', 'sound'];

const USUAL_NAMES = { common: 'Common', buffer: 'Buffer', cubemap: CUBE, image: 'Image', sound: 'Sound' };

function readTabs(shader: Fields, url: string | undefined, taken: Set<string>): Tab[] {
  const entries = list(shader.renderpass);
  checkLimit(entries.length, MAX_PASSES, 'passes', { url });
  const tabs = entries.map((entry, position): Tab => {
    const given = brief(text(entry.name).trim());
    const label = given ? `"${given}"` : `number ${position + 1}`;
    // The oldest exports have one pass, with no type.
    const kind = text(entry.type).trim().toLowerCase() || (entries.length === 1 ? 'image' : '');
    const type = PASS_TYPES.find((known) => known === kind);
    if (!kind) throw badFile(url, `gives no type for pass ${label}.`);
    if (!type)
      throw new ShaderError('unsupported', `Pass ${label} is a "${brief(kind)}" pass, which is not supported.`, {
        url,
      });
    if (typeof entry.code !== 'string') throw badFile(url, `has no code for pass ${label}.`);
    const slot = type === 'cubemap' ? CUBE : type === 'buffer' ? outputSlot(entry) : undefined;
    const name = /^(?:none|Buffer @|)$/.test(given) ? (slot ?? USUAL_NAMES[type]) : given;
    return { pass: { name, type, code: entry.code.replace(/\r\n?/g, '\n'), url }, slot, inputs: list(entry.inputs) };
  });

  // A later Image paints over an earlier one. An empty Sound tab is silent.
  const last = (type: PassType): Tab | undefined => tabs.findLast(({ pass }) => pass.type === type);
  const counts = (tab: Tab): boolean =>
    tab.pass.type === 'sound'
      ? tab === last('sound') && tabs.some(({ pass }) => blankComments(pass.code).includes('mainSound'))
      : tab.pass.type !== 'image' || tab === last('image');
  if (!last('image')) throw badFile(url, 'has no Image pass.');
  const ordered = DRAWING_ORDER.flatMap((type) => tabs.filter((tab) => tab.pass.type === type && counts(tab)));
  for (const { pass } of ordered) pass.name = uniqueName(pass.name, taken);
  return ordered;
}

/** A buffer that is read but never written holds zeros. */
const emptyPass = (name: string, cube: boolean): Pass => ({
  name,
  type: cube ? 'cubemap' : 'buffer',
  code: `void ${cube ? 'mainCubemap(out vec4 o,vec2 p,vec3 r,vec3 d)' : 'mainImage(out vec4 o,vec2 p)'}{o=vec4(0);}`,
  format: 'rgba8',
  once: true,
  bare: true,
});

/** The runtime fills these for other tools' sake. Shadertoy does not, so an export that declares one reads zeros. */
const FOREIGN_UNIFORM = /^(?:time|resolution|mouse|u_(?:time|delta|frame|date|resolution|mouse))$/;

function unfilledUniforms(passes: Pass[]): Uniform[] {
  const declared = declaredUniforms(passes.map(({ code }) => blankComments(code)).join('\n'));
  return [...declared.keys()].filter((name) => FOREIGN_UNIFORM.test(name)).map((name) => ({ name, value: 0 }));
}

/** `url` is undefined for JSON that stands in the page. */
export function importShadertoy(json: string, url: string | undefined, context: FormatContext): Pipeline {
  const shader = readShader(json, url, context.shader);
  const version = text(shader.ver) || '0.1';
  if (version !== '0.1') context.warn(`This Shadertoy export has version ${brief(version)}, and is read as 0.1.`);
  const taken = new Set<string>();
  const tabs = readTabs(shader, url, taken);
  const empty = new Map<string, Pass>();

  /** A buffer holds what was last drawn into it: in this frame, or else in the one before. */
  const writerOf = (slot: string, reader: number): string => {
    const writes = (tab: Tab): boolean => tab.slot === slot;
    const writer = tabs.slice(0, reader).findLast(writes) ?? tabs.findLast(writes);
    if (!writer && !empty.has(slot)) empty.set(slot, emptyPass(uniqueName(slot, taken), slot === CUBE));
    return (writer?.pass ?? empty.get(slot)!).name;
  };

  const passes = tabs.map(({ pass, inputs }, position): Pass => {
    if (pass.type === 'common') return pass;
    const place = { pass: pass.name, url };
    checkLimit(inputs.length, MAX_CHANNELS, 'channels', place);
    const channels = new Map<number, Channel>();
    inputs.forEach((input, order) => {
      const index = Number(text(input.channel) || order);
      if (!Number.isInteger(index) || index < 0) {
        throw badFile(url, `gives pass "${pass.name}" an input on channel "${brief(text(input.channel))}".`);
      }
      const slot = inputSlot(input);
      // Sound is rendered ahead of time, when only still files have anything to give.
      if (pass.type === 'sound' && (slot || !/texture|cubemap|volume/.test(kindOf(input)))) return;
      const channel = slot ? { ...sampling(input), pass: writerOf(slot, position) } : toChannel(input, place, context);
      if (channel) channels.set(index, { ...channel, index });
    });
    return { ...pass, channels: [...channels.values()] };
  });

  const channels = passes.flatMap((pass) => pass.channels ?? []);
  // The player turns the browser's colour management off as it uploads a 2D picture, and so never for cubemaps alone.
  if (!channels.some(({ type }) => type === 'image' || type === 'video')) {
    for (const channel of channels) if (channel.faces) channel.colorManaged = true;
  }

  const { id, name, username, description } = fields(shader.info);
  return {
    passes: [...empty.values(), ...passes],
    uniforms: unfilledUniforms(passes),
    title: text(name) || undefined,
    author: text(username) || undefined,
    description: text(description) || undefined,
    link: /^[a-z\d]{6}$/i.test(text(id)) ? `https://www.shadertoy.com/view/${text(id)}` : undefined,
  };
}
