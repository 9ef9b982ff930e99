export interface PlaySettings {
  paused: boolean;
  speed: number;
  maxFps: number;
  /** `iTime` starts again from 0 after this many seconds. */
  timeWrap: number;
  /** May draw smaller while frames are slow. */
  adaptive: boolean;
}

/** What the page has told a player, which outlasts its pipelines. */
export interface PageState {
  settings: PlaySettings;
  visible: boolean;
  hovered: boolean;
  view: Window;
}
