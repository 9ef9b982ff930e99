/** Makes the controllers of a `<shader-canvas>`, and gives each the little that it needs of the others. */
import type { CSSResult, CSSResultOrNative } from 'lit';
import { createOpener } from '../inputs/open.js';
import { ShaderError, toShaderError, type Warn } from '../runtime/errors.js';
import type { InputOpener } from '../runtime/input.js';
import { onAbort } from '../runtime/lifetime.js';
import type { Player } from '../runtime/playback/player.js';
import { AutoPauseController } from './controllers/auto-pause.js';
import { ContentController } from './controllers/content.js';
import { ControlsController } from './controllers/controls.js';
import { LoadingController } from './controllers/loading.js';
import { PlaybackController } from './controllers/playback.js';
import { PointerController } from './controllers/pointer.js';
import { SizeController } from './controllers/size.js';
import { StatusController } from './controllers/status.js';
import { StyleSheetsController } from './controllers/style-sheets.js';
import { UniformsController } from './controllers/uniforms.js';
import { VisibilityController } from './controllers/visibility.js';
import type { ControlsHost } from './controls/host.js';
import type { CanvasMarkup } from './markup/canvas-markup.js';
import type { Settings } from './markup/settings.js';
import type { TransitionSetting } from './markup/transition.js';
import { hostRules } from './styles.js';

type Host = CanvasMarkup & ControlsHost & { paused: boolean; alt: string | null };

/** What only the element itself can give. */
interface Internals {
  styles: CSSResultOrNative[];
  settings(): Settings;
  /** The box that the picture fills. */
  stage(): HTMLElement;
  flush(): void;
  warn: Warn;
}

export interface Controllers {
  status: StatusController;
  autoPause: AutoPauseController;
  playback: PlaybackController;
  uniforms: UniformsController;
  loading: LoadingController;
  content: ContentController;
  controls: ControlsController;
}

/** After each update, the controllers run in the order in which they are made here. */
export function connectControllers(host: Host, { styles, settings, stage, flush, warn }: Internals): Controllers {
  const player = (): Player | undefined => playback.player;
  const transition = (): TransitionSetting | undefined =>
    player()?.visible && !autoPause.prefersCalm ? settings().transition : undefined;
  const sheets = new StyleSheetsController(host, styles as CSSResult[]);
  const size = new SizeController(host, stage);
  const content: ContentController = new ContentController(host, {
    isRead: () => loading.readsContent,
    slot: (name) => host.shadowRoot?.querySelector(`slot.${name}`) as HTMLSlotElement,
  });
  host.addController({
    hostUpdated: () => sheets.setRules(hostRules(settings(), content)) && size.css[0] && size.measure(),
  });
  const visibility = new VisibilityController(host);
  const pointer = new PointerController(host, { mode: () => settings().pointer, player, box: stage });
  const autoPause = new AutoPauseController(host, () => !!player()?.animated);
  const controls = new ControlsController(host, { warn, addStyles: (more) => sheets.add(more) });

  const playback: PlaybackController = new PlaybackController(host, {
    size,
    visibility,
    settings,
    stage,
    warn,
    opener,
    started(started, signal) {
      loading.start(started, signal);
      onAbort(signal, () => status.clear(new ShaderError('aborted', 'The element was removed while loading.')));
    },
    appeared: () => uniforms.refresh(),
    tooSlow() {
      autoPause.pauseFor('too-slow');
      flush();
      warn('This shader is too slow for this device, and has been paused.');
    },
    failed: (error) => (error ? status.fail(error, false) : status.recover()),
  });

  const status: StatusController = new StatusController(host, {
    isPlaying: () => !!player()?.request && !host.paused,
    label: () => host.alt ?? status.pipeline?.title,
    flush,
  });

  const uniforms: UniformsController = new UniformsController(host, {
    player,
    stage,
    warn,
    glide: transition,
  });

  const loading: LoadingController = new LoadingController(host, {
    status,
    playback,
    uniforms,
    warn,
    transition,
    progress: status.reportDownload,
    changed: () => content.refresh(),
    loaded() {
      // Another shader has not yet been found too slow.
      if (autoPause.reason === 'too-slow' && player()?.frame === 1) autoPause.pauseFor(undefined);
    },
  });

  function opener(player: Player): InputOpener {
    // A lost scene that is being built again waits for no size.
    const isAboutToDraw = (): boolean =>
      (!!player.request && !player.hasScene && !status.loading) || playback.findSize();
    return createOpener({
      element: host,
      content: () => (flush(), content.element),
      mouse: player.iMouse,
      canvasSize: player.canvasSize,
      warn,
      progress: status.reportDownload,
      toPixels: (point) => [...player.toPixels(pointer.fractionsOf(point))],
      pointerMode: () => settings().pointer,
      wake(redrawBuffers) {
        player.inputChanged(redrawBuffers);
        if (player.consents.length) host.requestUpdate();
      },
      aboutToDraw: (signal) => playback.until(isAboutToDraw, signal),
      fail: (error) => player === playback.player && status.fail(toShaderError(error), false),
    });
  }

  return { status, autoPause, playback, uniforms, loading, content, controls };
}
