import type { Progress } from '../formats/fetch.js';
import type { Input, InputContext } from '../runtime/input.js';
import type { Channel } from '../runtime/pipeline/pipeline.js';

/** What an element gives to its inputs. */
export interface InputHost {
  /** The `<shader-canvas>`: where to listen for keys and pointers, and from whose root `#id` is looked up. */
  element: HTMLElement;
  /** The child that is the element's content now, if it has one. */
  content(): Element | undefined;
  /** The canvas's size in drawing pixels for the frame being drawn. The array is updated in place. */
  canvasSize: readonly number[];
  /** `iMouse` for the frame being drawn. The array is updated in place. */
  mouse: readonly number[];
  /** Where an event happened, in whole drawing pixels from the bottom left. */
  toPixels(event: { clientX: number; clientY: number }): [number, number];
  /** The `pointer` attribute as it stands, normalised. */
  pointerMode(): 'drag' | 'hover' | 'window' | 'none';
  /**
   * Asks for a frame: something happened that `update` will pick up, or a consent changed. While paused, only the Image
   * pass is drawn again, or with `redrawBuffers` also the buffers that hold no state.
   */
  wake(redrawBuffers?: boolean): void;
  /** Resolves once the element has a size to draw at. One that is not displayed has none, unless it is given one. */
  aboutToDraw(signal: AbortSignal): Promise<void>;
  warn(message: string): void;
  /** Reports a fault that arose after the input had opened. */
  fail(error: unknown): void;
  progress: Progress;
}

/** The folders of inputs. */
export type InputKind =
  'builtin' | 'content' | 'devices' | 'distance' | 'environment' | 'media' | 'picture' | 'stand-in' | 'volume';

/** Opens a channel as this kind of input, or by default as the kind that its attributes tell. */
export type Delegate = (channel: Channel, context: InputContext, host: InputHost, kind?: InputKind) => Promise<Input>;

/** What each folder's `index.ts` exports, as `open`. It reaches the other kinds through `delegate`. */
export type OpenInput = (
  channel: Channel,
  context: InputContext,
  host: InputHost,
  delegate: Delegate,
) => Promise<Input>;

/** Tells which files the content shows. When that changes, it gets a new channel, and the old one keeps its picture. */
export const filesShownBy = (content: Element): string =>
  JSON.stringify(
    [content, ...content.querySelectorAll('source, img, video')].map((source) =>
      ['src', 'srcset', 'media', 'type'].map((name) => source.getAttribute(name)),
    ),
  );

/** Key of the method by which a `<shader-canvas>` lends its picture to another's channel. */
export const LEND_PICTURE = Symbol.for('shader-canvas.picture');

export interface PictureLender {
  /**
   * Counts as being in view until `signal` ends, so that it loads and plays wherever it is. Resolves, once it has a
   * picture, to a getter of the canvas that holds it. `onDraw` is called whenever that picture has changed.
   */
  [LEND_PICTURE](signal: AbortSignal, onDraw: () => void): Promise<() => HTMLCanvasElement | undefined>;
}

/** Whether an event happened on the author's picture or text in a `<shader-canvas>`. */
export const isOnContent = (event: Event): boolean =>
  event.composedPath().some((node) => (node as Partial<Element>).matches?.('slot.content'));
