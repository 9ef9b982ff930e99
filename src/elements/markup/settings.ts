import type { Warn } from '../../runtime/errors.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import type { PlaySettings } from '../../runtime/playback/player.js';
import { AttributeReader } from './attributes.js';
import type { CanvasMarkup } from './canvas-markup.js';
import { parseTransition, type TransitionSetting } from './transition.js';

export const POINTER_MODES = ['drag', 'hover', 'window', 'none'] as const;
export type PointerMode = (typeof POINTER_MODES)[number];

/** The attributes of `<shader-canvas>` that say how its pipeline is shown, checked and with defaults filled in. */
export interface Settings extends PlaySettings {
  width?: string;
  height?: string;
  resolution?: Size;
  maxPixelRatio: number;
  eager: boolean;
  pointer: PointerMode;
  transparent: boolean;
  /** Without one, a change is a cut. */
  transition?: TransitionSetting;
}

export function readSettings(element: CanvasMarkup, warn: Warn): Settings {
  const read = new AttributeReader(element, warn);
  const resolution = read.size('resolution');
  // As on <video>, a percentage will do, and anything after a number is dropped.
  const length = (name: 'width' | 'height'): string | undefined => {
    const [, number, percent] = /^(\d+\.?\d*)(%?)/.exec(read.text(name) ?? '') ?? [];
    return (number ?? read.positive(name)) && number + (percent || 'px');
  };
  return {
    width: length('width') || undefined,
    height: length('height') || undefined,
    resolution,
    maxPixelRatio: read.positive('maxPixelRatio') ?? 2,
    maxFps: read.positive('maxFps') ?? Infinity,
    speed: read.number('speed') ?? 1,
    timeWrap: read.positive('timeWrap') ?? Infinity,
    adaptive: read.keyword('quality', ['auto', 'full']) !== 'full' && !resolution,
    eager: read.keyword('loading', ['lazy', 'eager']) === 'eager',
    pointer: read.keyword('pointer', POINTER_MODES) ?? 'drag',
    paused: !!element.paused,
    transparent: !!element.transparent,
    transition: parseTransition(read.text('transition'), element, warn),
  };
}
