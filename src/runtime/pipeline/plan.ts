import { type Place, ShaderError } from '../errors.js';
import { notFound } from '../not-found.js';
import { isIdentifier, mentions, withoutComments } from './glsl.js';
import { checkLimit, MAX_CHANNELS, MAX_CODE_BYTES, MAX_ITERATIONS, MAX_PASSES } from './limits.js';
import type { Channel, Pass, Pipeline, Uniform } from './pipeline.js';

export interface PlannedChannel extends Channel {
  index: number;
  /** The pass that it reads. */
  from?: PlannedPass;
}

export interface PlannedPass extends Pass {
  channels: PlannedChannel[];
  /** Common and the code without comments, for searching. */
  text: string;
  /** It may leave texels unwritten. */
  discards: boolean;
  /** It needs a second texture: it reads itself, or what it discards must show the frame before last. */
  doubled?: boolean;
  /** Its content depends on earlier frames or feeds later ones, so drawing it again would change the course of things. */
  stateful?: boolean;
}

/** A pipeline that has been checked, ordered and linked up. */
export interface Plan {
  /** In drawing order; the last is the Image. */
  passes: PlannedPass[];
  sound?: PlannedPass;
  commons: Pass[];
  uniforms: Uniform[];
}

export const hasOwnSize = (pass: Pass): boolean => !!(pass.size ?? pass.scale ?? pass.maxSize);

/** The Common passes that go before a pass's code: those of its own layer. */
export const commonsOf = (pass: Pass, commons: Pass[]): Pass[] =>
  pass.bare ? [] : commons.filter(({ layer }) => layer === pass.layer);

export const findPass = <T extends Pass>(passes: readonly T[], name?: string): T | undefined =>
  passes.find((pass) => pass.name === name) ?? passes.find((pass) => pass.name.toLowerCase() === name?.toLowerCase());

/** As `findPass`, but throws an error that offers the nearest name. */
export function requirePass(passes: readonly PlannedPass[], name: string, place?: Place): PlannedPass {
  const names = passes.map((pass) => pass.name);
  const pass = findPass(passes, name);
  if (!pass) throw notFound('pass', name, names, place);
  return pass;
}

/** An Image pass that is read, or has a size of its own, becomes a buffer that a new Image pass shows. */
export const splitImage = (image: Pass): [Pass, Pass] => [
  { ...image, type: 'buffer' },
  {
    name: `${image.name} (shown)`,
    type: 'image',
    code: 'void mainImage(out vec4 o,vec2 p){o=texture(iChannel0,p/iResolution.xy);}',
    channels: [{ pass: image.name, filter: hasOwnSize(image) ? 'linear' : 'nearest' }],
    bare: true,
  },
];

function link(pass: PlannedPass, passes: PlannedPass[]): void {
  const place = { pass: pass.name };
  const invalid = (fault: string): ShaderError => new ShaderError('invalid', `Pass "${pass.name}" ${fault}.`, place);
  for (const [position, channel] of pass.channels.entries()) {
    const { index, name } = channel;
    checkLimit(index + 1, MAX_CHANNELS, 'channels', place);
    if (name && !isIdentifier(name)) throw invalid(`has a channel named "${name}", which is not a GLSL name`);
    const twin = pass.channels.find(
      (other, i) => i < position && (other.index === index || (name && other.name === name)),
    );
    if (twin) throw invalid(`has two channels ${twin.index === index ? `at index ${index}` : `named "${name}"`}`);
    if (!channel.pass) continue;
    const from = (channel.from = requirePass(passes, channel.pass, place));
    if (from === pass && !channel.prefilter) pass.doubled = true;
    if (from.type !== 'sound' && passes.indexOf(from) >= passes.indexOf(pass)) pass.stateful = from.stateful = true;
  }
}

/** Throws a ShaderError for whatever can be seen to be wrong without compiling. */
export function makePlan(pipeline: Pipeline): Plan {
  const all = pipeline.passes;
  const ofType = (...types: string[]): Pass[] => all.filter((pass) => types.includes(pass.type));
  const [commons, images, sounds] = [ofType('common'), ofType('image'), ofType('sound')];
  checkLimit(all.length, MAX_PASSES, 'passes');
  if (images.length !== 1 || sounds.length > 1) {
    const counts = `${images.length} Image and ${sounds.length} Sound passes`;
    throw new ShaderError('invalid', `A shader needs one Image pass and at most one Sound pass; this has ${counts}.`);
  }

  const [image] = images;
  const direct =
    !hasOwnSize(image) && !all.some(({ channels }) => channels?.some(({ pass }) => findPass(all, pass) === image));
  const passes = [...ofType('buffer', 'cubemap'), ...(direct ? images : splitImage(image)), ...sounds].map(
    (pass, i, list) => {
      const place = { pass: pass.name };
      const code = [...commonsOf(pass, commons), pass].map((part) => part.code).join('\n');
      if (list.findIndex((other) => other.name === pass.name) < i) {
        throw new ShaderError('invalid', `Two passes are named "${pass.name}".`, place);
      }
      checkLimit(code.length, MAX_CODE_BYTES, 'bytes of code', place);
      checkLimit(pass.channels?.length ?? 0, MAX_CHANNELS, 'channels', place);
      checkLimit(pass.iterations ?? 1, MAX_ITERATIONS, 'iterations', place);
      const text = withoutComments(`${pass.prelude ?? ''}\n${code}`);
      const discards = mentions(text, 'discard');
      const channels = (pass.channels ?? []).map((channel, index) => ({ ...channel, index: channel.index ?? index }));
      // Sound is rendered ahead of time, so only an edit or a custom uniform has it drawn again.
      const once = pass.once || pass.type === 'sound';
      return {
        ...pass,
        once,
        channels,
        text,
        discards,
        stateful: discards,
        doubled: discards && pass.type !== 'image',
      };
    },
  );
  for (const pass of passes) link(pass, passes);
  return { sound: sounds.length ? passes.pop() : undefined, passes, commons, uniforms: pipeline.uniforms ?? [] };
}
