/** The grammar of the VS Code Shader Toy extension's directives (version 0.11). It goes by tokens, not by lines. */
import { brief, type Place, type ShaderErrorCode } from '../../runtime/errors.js';
import { MAX_CHANNELS } from '../../runtime/pipeline/limits.js';
import type { Pass, Uniform, UniformType } from '../../runtime/pipeline/pipeline.js';
import { blank, blankComments, errorAt, placeOf } from '../glsl-text.js';
import { unquote } from './paths.js';

export const CHANNEL_OPTIONS = {
  MinFilter: [
    'Nearest',
    'Linear',
    'NearestMipMapNearest',
    'LinearMipMapNearest',
    'NearestMipMapLinear',
    'LinearMipMapLinear',
  ],
  MagFilter: ['Nearest', 'Linear'],
  WrapMode: ['Repeat', 'Clamp', 'Mirror'],
  Type: ['Texture2D', 'CubeMap'],
} as const;

type Option = keyof typeof CHANNEL_OPTIONS;
export type ChannelOptions = { [Name in Option]?: (typeof CHANNEL_OPTIONS)[Name][number] };

export interface ChannelDirective extends ChannelOptions {
  source?: { path: string; place: () => Place };
}

export interface Directives {
  /** The code with the directives blanked out. */
  code: string;
  /** Whether there was any. */
  found: boolean;
  channels: Map<number, ChannelDirective>;
  uniforms: Uniform[];
  keyboard: boolean;
}

const DIRECTIVE = /#(?:i[A-Z]\w*|StrictCompatibility\b|[ \t]*pragma[ \t]+glslify\b)/g;
const SPACE = /[\s\\]*/y;
const WORD = /[a-z_]\w*/iy;
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;
const NUMBER = /[+-]? *(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?f?(?![\w.])/iy;
const TYPE = /(?:float|int|bool|i?vec[234]|color3)\b/y;

const LEFT_OUT: Record<string, string> = {
  iVertex: '#iVertex is not supported: every pass is a fragment shader over the whole canvas.',
  iFirstPersonControls: '#iFirstPersonControls is not supported. Move the camera with iMouse or #iKeyboard instead.',
  glslify: '#pragma glslify is not supported. Run glslify on the file first, or use #include.',
};

/** Reads the tokens of one directive. */
class Reader {
  constructor(
    private readonly text: string,
    public at: number,
    readonly place: () => Place,
  ) {}

  /** `token` is a sticky pattern. */
  take(token: RegExp): string | undefined {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    token.lastIndex = SPACE.lastIndex;
    const match = token.exec(this.text);
    if (match) this.at = token.lastIndex;
    return match?.[0];
  }

  need(token: RegExp, what: string): string {
    return this.take(token) ?? this.fail(`expected ${what}, but found ${this.#next()}.`);
  }

  choose<T extends string>(word: string, known: readonly T[], kind: string): T {
    const choice = known.find((other) => other.toLowerCase() === word.toLowerCase());
    return choice ?? this.fail(`"${brief(word)}" is not a ${kind}. Use one of ${known.join(', ')}.`);
  }

  fail(message: string, code: ShaderErrorCode = 'invalid'): never {
    throw errorAt(code, message, this.place());
  }

  #next(): string {
    const [word] = /\S+/.exec(this.text.slice(this.at, this.at + 200).split('\n')[0]) ?? [];
    return word ? `"${word}"` : 'the end of the line';
  }
}

function readChannel(read: Reader, channel: ChannelDirective): void {
  if (!read.take(/::/y)) {
    channel.source = { path: unquote(read.need(STRING, 'a path in quotes')), place: read.place };
    return;
  }
  const option = read.choose(read.need(WORD, 'an option'), Object.keys(CHANNEL_OPTIONS) as Option[], 'channel option');
  const value = unquote(read.need(STRING, 'a value in quotes'));
  Object.assign(channel, { [option]: read.choose(value, CHANNEL_OPTIONS[option], option) });
}

/** A number or a constructor. One number stands for all components. */
function readValue(read: Reader, components: number): number[] {
  const readNumber = (): number => {
    const truth = read.take(/(?:true|false)\b/y);
    const value = truth ? Number(truth === 'true') : parseFloat(read.need(NUMBER, 'a number').replaceAll(' ', ''));
    return Number.isFinite(value) ? value : read.fail('a number is too large.');
  };
  if (!read.take(TYPE)) return [readNumber()];
  read.need(/\(/y, '"("');
  const values = [readNumber()];
  while (read.take(/,/y)) values.push(readNumber());
  read.need(/\)/y, '")"');
  if (values.length === 1 || values.length === components) return values;
  return read.fail(`a value has ${values.length} components, but the uniform has ${components}.`);
}

function readUniform(read: Reader): Uniform {
  const written = read.need(TYPE, 'float, int, vec2 to vec4, ivec2 to ivec4 or color3');
  const type = (written === 'color3' ? 'color' : written) as UniformType;
  const components = Number(/\d/.exec(written) ?? 1);
  const name = read.need(WORD, "the uniform's name");
  let value, min, max, step;
  if (read.take(/=/y)) value = readValue(read, components);
  // The bracket tells a range from a declaration on the next line that starts with `in`.
  if (read.take(/in\s*[{[]/y)) {
    min = readValue(read, components);
    read.need(/,/y, '","');
    max = readValue(read, components);
    read.need(/[}\]]/y, 'the end of the range');
  }
  if (read.take(/step\b/y)) step = readValue(read, components);
  else if (type[0] === 'i') step = [1];
  value ??= min ?? read.fail(`uniform "${brief(name)}" needs a value or a range.`);

  const short = (values?: number[]): number | number[] | undefined => (values?.length === 1 ? values[0] : values);
  const whole = value.length === components ? value : Array<number>(components).fill(value[0]);
  return { name, type, value: short(whole), min: short(min), max: short(max), step: short(step) };
}

/** Takes the directives out of a pass whose includes are already pasted in. */
export function parseDirectives(pass: Pass): Directives {
  const result: Directives = { code: '', found: false, channels: new Map(), uniforms: [], keyboard: false };
  const bare = blankComments(pass.code);
  const pattern = new RegExp(DIRECTIVE);
  let done = 0;
  for (let match; (match = pattern.exec(bare));) {
    const { index: start } = match;
    const name = /\w+$/.exec(match[0].slice(-200))![0];
    const read = new Reader(bare, pattern.lastIndex, () => placeOf(pass, start));
    const index = Number(/^iChannel(\d+)$/.exec(name)?.[1]);
    if (index >= MAX_CHANNELS) read.fail(`there is no #${name}. The limit is ${MAX_CHANNELS} channels.`, 'limit');
    if (index >= 0) {
      if (!result.channels.has(index)) result.channels.set(index, {});
      readChannel(read, result.channels.get(index)!);
    } else if (name === 'iUniform') result.uniforms.push(readUniform(read));
    else if (name === 'iKeyboard') result.keyboard = true;
    else if (Object.hasOwn(LEFT_OUT, name)) read.fail(LEFT_OUT[name], 'unsupported');
    // Code always gets the wrapper first, so strict compatibility needs nothing.
    else if (name !== 'StrictCompatibility') {
      read.fail(`#${name} is not a directive. There are #iChannel0 and up, #iUniform and #iKeyboard.`);
    }
    read.take(/;/y);
    result.found = true;
    result.code += pass.code.slice(done, start) + blank(bare.slice(start, read.at));
    done = pattern.lastIndex = read.at;
  }
  result.code += pass.code.slice(done);
  return result;
}
