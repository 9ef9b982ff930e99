/** The properties that are read from a `<shader-canvas>`. A framework may have set each to anything. */
export type CanvasMarkup = Element &
  Partial<
    Record<
      | 'preset'
      | 'src'
      | 'shader'
      | 'mediaBase'
      | 'look'
      | 'colors'
      | 'transition'
      | 'width'
      | 'height'
      | 'resolution'
      | 'maxPixelRatio'
      | 'maxFps'
      | 'speed'
      | 'timeWrap'
      | 'quality'
      | 'loading'
      | 'pointer'
      | 'paused'
      | 'transparent',
      unknown
    >
  >;
