/** The `transition` attribute: a duration, an effect and an easing, in any order. */
import { splitCss } from '../../formats/uniforms.js';
import { brief, type Warn } from '../../runtime/errors.js';
import { absolute } from './url.js';

export const EFFECTS = ['fade', 'dissolve', 'wipe', 'ripple', 'zoom'] as const;
export type EffectName = (typeof EFFECTS)[number];

export interface TransitionSetting {
  /** In milliseconds, above 0. */
  duration: number;
  /** A CSS easing function. */
  easing: string;
  /** Unless there is a `url`. */
  effect?: EffectName;
  /** The absolute URL of a file in the gl-transitions format. */
  url?: string;
}

const DEFAULT_DURATION_MS = 600;

function readPart(part: string, element: Element): Partial<TransitionSetting> | undefined {
  const word = part.toLowerCase();
  const effect = EFFECTS.find((name) => name === word);
  const [, amount, unit] = /^(\d*\.?\d+)(m?s)$/.exec(word) ?? [];
  const [, , url] = /^url\(\s*(["']?)(.+?)\1\s*\)$/i.exec(part) ?? [];
  if (effect) return { effect };
  if (unit) return { duration: Number(amount) * (unit === 's' ? 1000 : 1) };
  if (word === 'none' || word === '0') return { duration: 0 };
  try {
    if (url) return { url: absolute(url, element) };
    // This throws for whatever is not an easing.
    new KeyframeEffect(null, null, { easing: word });
    return { easing: word };
  } catch {
    return undefined;
  }
}

/** Undefined stands for a cut. A part that is not understood is left out, with a warning. */
export function parseTransition(text: string | undefined, element: Element, warn: Warn): TransitionSetting | undefined {
  const parts = splitCss(text ?? '', /\s/).flatMap((part) => {
    const read = readPart(part, element);
    if (read) return read;
    warn(
      `<${element.localName} transition="${brief(`${text}`)}"> ignores "${brief(part)}": it must be a duration such as ` +
        `0.6s, an easing such as ease-in, url(FILE), or one of ${EFFECTS.join(', ')}.`,
    );
    return [];
  });
  const stated = parts.reduce((all, part) => ({ ...all, ...part }), {});
  const { duration = DEFAULT_DURATION_MS, easing = 'ease', effect = 'fade', url } = stated;
  return parts.length && duration ? { duration, easing, ...(url ? { url } : { effect }) } : undefined;
}

/** How far a transition has come after so many milliseconds: 0 at its start, 1 from its end on. */
export function eased({ duration, easing }: TransitionSetting, elapsed: number): number {
  const animation = new Animation(new KeyframeEffect(null, null, { duration, easing, fill: 'both' }), null);
  animation.currentTime = elapsed;
  return elapsed < duration ? (animation.effect?.getComputedTiming().progress ?? 1) : 1;
}
