/** The CSS that makes values follow hover, scroll, the element's appearing and the page's colour scheme. */
import { uniqueName } from '../../../../src/formats/declaration.js';
import { type LayerValue, type Project, shownLayers, type Trigger } from './project.js';

export interface FollowedValue {
  of: LayerValue;
  /** The custom property that carries it. */
  property: string;
  trigger: Trigger;
  rest: number;
  other: number;
}

export interface CssOptions {
  /** A selector for what surrounds the element on a dark page. Default: the visitor's own preference decides. */
  darkPage?: string;
}

export function followedValues(project: Project): FollowedValue[] {
  const taken = new Set<string>();
  return shownLayers(project).flatMap(({ preset, values }) =>
    values.flatMap((of) => {
      const rest = Number(of.value);
      if (!of.follows || !Number.isFinite(rest)) return [];
      const name = uniqueName(`${preset}-${of.name}`.replace(/\W+/g, '-'), taken);
      return {
        of,
        property: `--${name.replace(' ', '-')}`,
        trigger: of.follows.trigger,
        rest,
        other: of.follows.value,
      };
    }),
  );
}

/** Two embeds on one page share a class only if they share its rules. */
function classFor(followed: FollowedValue[]): string {
  const text = JSON.stringify(followed);
  return `shader-${[...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 36 ** 5, 0).toString(36)}`;
}

const rule = (head: string, lines: string[]): string[] =>
  lines.length ? [`${head} {`, ...lines.map((line) => `  ${line}`), '}'] : [];

/** Appearing plays once when the shader is first drawn, and also as the element is scrolled into view. */
function animations(name: string, appear: string[], scroll: string[]): string[] {
  const timed = appear.length ? [[`${name}-appear 1.6s ease-out backwards`, 'auto', 'normal']] : [];
  const all = [
    ...timed,
    ...(appear.length ? [[`${name}-appear linear backwards`, 'view()', 'entry 0% entry 70%']] : []),
    ...(scroll.length ? [[`${name}-scroll linear forwards`, 'view()', 'exit 0% exit 75%']] : []),
  ];
  const longhands = all.length ? ['animation', 'animation-timeline', 'animation-range'] : [];
  const scrolled = longhands.map((property, i) => `${property}: ${all.map((parts) => parts[i]).join(', ')};`);
  return [
    ...rule(`@keyframes ${name}-appear`, rule('from', appear)),
    ...rule(`@keyframes ${name}-scroll`, rule('to', scroll)),
    ...rule('@media (prefers-reduced-motion: no-preference)', [
      ...timed.flatMap(([animation]) => [
        ...rule(`.${name}`, [`animation: ${animation};`]),
        ...rule(`.${name}:is(:not(:defined), :state(loading))`, ['animation-play-state: paused;']),
      ]),
      ...rule('@supports (animation-timeline: view())', rule(`.${name}`, scrolled)),
    ]),
  ];
}

export function toCss(followed: FollowedValue[], { darkPage }: CssOptions = {}): { className?: string; css: string } {
  if (!followed.length) return { css: '' };
  const name = classFor(followed);
  const on = (trigger: Trigger): FollowedValue[] => followed.filter((value) => value.trigger === trigger);
  const others = (trigger: Trigger): string[] => on(trigger).map(({ property, other }) => `${property}: ${other};`);
  const glides = on('hover').map(({ property }) => `${property} 0.4s`);
  const lines = [
    ...followed.map(
      ({ property }) => `@property ${property} { syntax: '<number>'; inherits: true; initial-value: 0; }`,
    ),
    ...rule(`.${name}`, [
      ...followed.map(({ property, rest }) => `${property}: ${rest};`),
      ...(glides.length ? [`transition: ${glides.join(', ')};`] : []),
    ]),
    ...rule(`.${name}:is(:hover, :focus-within)`, others('hover')),
    ...(darkPage
      ? rule(`${darkPage} .${name}`, others('dark'))
      : rule('@media (prefers-color-scheme: dark)', rule(`.${name}`, others('dark')))),
    ...animations(name, others('appear'), others('scroll')),
  ];
  return { className: name, css: lines.join('\n') };
}
