/** Builds a pipeline from files written for the VS Code Shader Toy extension, which name their own inputs. */
import { type Place, toShaderError } from '../../runtime/errors.js';
import { checkLimit, MAX_CHANNELS, MAX_PASSES } from '../../runtime/pipeline/limits.js';
import type { Channel, Pass, Pipeline, Uniform } from '../../runtime/pipeline/pipeline.js';
import { isShaderFile } from '../channel-type.js';
import type { FormatContext } from '../context.js';
import { uniqueName } from '../declaration.js';
import { blankComments, errorAt } from '../glsl-text.js';
import { toChannel } from './channels.js';
import { keyboardPrelude, usesKeyboard } from './keyboard.js';
import { type ChannelDirective, type Directives, parseDirectives } from './parse.js';

/** A pass whose directives have been read, with the shader files that its channels name, in that order. */
interface Node {
  pass: Pass;
  directives: Directives;
  files: string[];
}

type Include = (pass: Pass) => Promise<Pass>;

/** Finds, fetches and reads every pass that the given ones lead to. Files download side by side. */
class PassGraph {
  readonly #commons: Directives[] = [];
  /** The name of the pass that runs each file. */
  readonly #names = new Map<string, string>();
  readonly #taken: Set<string>;
  /** The files that channels brought in. */
  readonly #loads = new Map<string, Promise<Node>>();

  constructor(
    private readonly given: Pass[],
    private readonly context: FormatContext,
    private readonly include: Include,
  ) {
    this.#taken = new Set(given.map(({ name }) => name));
    for (const { url, name, type } of given) if (url && type !== 'common') this.#names.set(url, name);
  }

  /** In drawing order: each file runs just before the pass that first names it. */
  async walk(): Promise<Node[]> {
    const commons = new Map(
      this.given.filter(({ type }) => type === 'common').map((pass) => [pass, parseDirectives(pass)]),
    );
    this.#commons.push(...commons.values());
    const roots = this.given.map((pass): Node => {
      const directives = commons.get(pass);
      return directives ? { pass: { ...pass, code: directives.code }, directives, files: [] } : this.#read(pass);
    });
    const ordered: Node[] = [];
    const seen = new Set<string>();
    const visit = async (node: Node): Promise<void> => {
      for (const url of node.files) {
        const load = this.#loads.get(url);
        if (!load || seen.has(url)) continue;
        seen.add(url);
        await visit(await load);
      }
      ordered.push(node);
    };
    for (const root of roots) await visit(root);
    return ordered;
  }

  #read(pass: Pass): Node {
    const directives = parseDirectives(pass);
    const files: string[] = [];
    const readFile = ({ src = '', ...channel }: Channel, place?: () => Place): Channel => {
      files.push(src);
      return { ...channel, type: undefined, pass: this.#names.get(src) ?? this.#load(src, place) };
    };

    const channels = (pass.channels ?? []).map((channel, position) => {
      const indexed = { ...channel, index: channel.index ?? position };
      return isShaderFile(channel) ? readFile(indexed) : indexed;
    });
    // Common's directives apply to every pass, as those of an included file do.
    const wanted = new Map<number, ChannelDirective>();
    for (const [index, directive] of [...this.#commons, directives].flatMap((each) => [...each.channels])) {
      wanted.set(index, { ...wanted.get(index), ...directive });
    }
    for (const [index, directive] of wanted) {
      if (channels.some((channel) => channel.index === index)) continue;
      const directed = toChannel(index, directive, pass.name, this.context.base);
      if (!directed) continue;
      const { isPass, ...channel } = directed;
      channels.push(isPass || isShaderFile(channel) ? readFile(channel, directive.source?.place) : channel);
    }
    return { pass: { ...pass, code: directives.code, channels }, directives, files };
  }

  /** Starts on a file, and returns the name of its pass. `place` is where a directive names it. */
  #load(url: string, place?: () => Place): string {
    checkLimit(this.#taken.size + 1, MAX_PASSES, 'passes');
    const file = url.split(/[?#]/)[0].split('/').at(-1) ?? '';
    const name = uniqueName(file.replace(/\.\w+$/, '').slice(0, 80) || 'buffer', this.#taken);
    this.#names.set(url, name);
    const load = this.context
      .readText(url)
      .catch((cause: unknown) => {
        const error = toShaderError(cause);
        throw place ? errorAt(error.code, error.message, place()) : error;
      })
      .then(async (code) => this.#read(await this.include({ name, type: 'buffer', code, url })));
    // The walk reports the first failure in drawing order, and never gets to the others.
    load.catch(() => undefined);
    this.#loads.set(url, load);
    return name;
  }
}

/** Gives a pass the keyboard, on a channel past the extension's ten, and the functions that read it. */
function withKeyboard(pass: Pass, code: string): Pass {
  const channels = pass.channels ?? [];
  if (!usesKeyboard(code) || channels.some(({ name }) => name === 'iKeyboard')) return pass;
  let index = 10;
  while (index < MAX_CHANNELS && channels.some((channel) => channel.index === index)) index++;
  return {
    ...pass,
    channels: [...channels, { index, name: 'iKeyboard', type: 'keyboard', releases: true }],
    prelude: `${pass.prelude ?? ''}\n${keyboardPrelude(code)}`,
  };
}

const withMacro = (pass: Pass, code: string): Pass =>
  /\bSHADER_TOY\b/.test(code) && !/define[ \t]+SHADER_TOY\b/.test(`${pass.prelude} ${code}`)
    ? { ...pass, prelude: `${pass.prelude ?? ''}\n#define SHADER_TOY` }
    : pass;

/** `include` pastes the includes of a file that turns out to be a pass. Those of `pipeline` are pasted already. */
export async function applyDirectives(pipeline: Pipeline, context: FormatContext, include: Include): Promise<Pipeline> {
  const nodes = await new PassGraph(pipeline.passes, context, include).walk();
  const all = nodes.map(({ directives }) => directives);
  const hasKeyboard = all.some(({ keyboard }) => keyboard);
  const common = nodes.map(({ pass }) => (pass.type === 'common' ? `${blankComments(pass.code)}\n` : '')).join('');
  const passes = nodes.map(({ pass }) => {
    if (pass.type === 'common' || pass.bare) return pass;
    const code = common + blankComments(pass.code);
    return withMacro(hasKeyboard ? withKeyboard(pass, code) : pass, code);
  });

  const uniforms = new Map<string, Uniform>();
  for (const uniform of [...all.flatMap((each) => each.uniforms), ...(pipeline.uniforms ?? [])]) {
    uniforms.set(uniform.name, uniform);
  }
  const idleMouse = pipeline.idleMouse ?? (all.some(({ found }) => found) ? -1 : undefined);
  return { ...pipeline, passes, uniforms: [...uniforms.values()], idleMouse };
}
