/** The element as the editor shows it. plugin/includes/block.php writes the same markup for the page. */
import type { CSSProperties, ReactElement } from 'react';
import { type Attributes, hasOwnShader, type Layer, unpackCode, unpackText, webAddress } from './attributes.js';
import { presetOf } from './presets.js';
import { createElement, useEffect, useId, useMemo, useRef } from './wordpress.js';

/** The class and style of the box round the element. */
export function frameProps({ media, aspectRatio, minHeight, dim }: Attributes): {
  className: string;
  style: CSSProperties;
} {
  const natural = media?.width && media.height ? `${media.width}/${media.height}` : '16/9';
  const variables = {
    '--shader-canvas-ratio': aspectRatio || (minHeight ? 'auto' : natural),
    '--shader-canvas-brightness': `${1 - dim / 100}`,
  };
  return {
    className: `shader-canvas-frame ${dim ? 'shader-canvas-dimmed' : ''}`,
    style: { ...variables, minHeight: minHeight || undefined },
  };
}

/** In the editor's `blob:` iframe, a browser cannot resolve a path. */
function absolute(stored: string): string | undefined {
  const url = webAddress(stored);
  return url && URL.canParse(url, location.href) ? new URL(url, location.href).href : undefined;
}

function settings({ input, values = {} }: Layer): ReactElement[] {
  const uniforms = Object.entries(values).map(([name, value]) =>
    createElement('shader-uniform', { key: name, name, value: [value].flat().join(', ') }),
  );
  return input ? [createElement('shader-channel', { key: input, src: absolute(input) }), ...uniforms] : uniforms;
}

function Content({ media, focalPoint }: Attributes): ReactElement | null {
  if (!media) return null;
  const style = focalPoint && { objectPosition: `${focalPoint.x * 100}% ${focalPoint.y * 100}%` };
  const shared = { src: absolute(media.url), style };
  return media.type === 'video' ? <video {...shared} autoPlay muted loop playsInline /> : <img {...shared} alt="" />;
}

/** The one layer that needs no stack, if the block is no more than that. */
function loneLayer(attributes: Attributes): Layer | undefined {
  const [first, second] = attributes.layers;
  if (!first || second || hasOwnShader(attributes) || first.blend || first.opacity !== undefined) return undefined;
  return !attributes.media || presetOf(first)?.input === 'picture' ? first : undefined;
}

interface Props {
  attributes: Attributes;
  /** Gets the message of each failure, and an empty one when the shader runs again. */
  onError(message: string): void;
}

export function Preview({ attributes, onError }: Props): ReactElement {
  const element = useRef<HTMLElement & { error?: (Error & { line?: number; excerpt?: string }) | null }>(null);
  const codeId = `shader-code-${useId().replace(/\W/g, '')}`;
  const code = useMemo(() => unpackCode(attributes.code), [attributes.code]);

  useEffect(() => {
    const target = element.current;
    const report = (): void => {
      const { message = '', line, excerpt } = target?.error ?? {};
      onError(excerpt ? `${message}\n${line} | ${excerpt.trim()}` : message);
    };
    const events = ['shader-error', 'shader-ready'];
    for (const type of events) target?.addEventListener(type, report);
    return () => events.forEach((type) => target?.removeEventListener(type, report));
  }, [onError]);

  const lone = loneLayer(attributes);
  const layers = (lone ? [] : attributes.layers).map((layer, index) => {
    const { preset, look, blend, opacity } = layer;
    return createElement('shader-pass', { key: index, preset, look, blend, opacity }, settings(layer));
  });
  // React 18 would write `false` as an attribute, which means true.
  const props = {
    ref: element,
    preset: lone?.preset,
    look: lone?.look,
    src: code ? `#${codeId}` : absolute(attributes.fileUrl),
    shader: unpackText(attributes.shader) || undefined,
    alt: unpackText(attributes.alt),
    controls: attributes.controls || undefined,
    paused: attributes.paused || undefined,
    transparent: attributes.transparent || undefined,
  };
  return createElement(
    'shader-canvas',
    props,
    <Content {...attributes} />,
    code && (
      <script id={codeId} type="x-shader/x-fragment">
        {code}
      </script>
    ),
    lone && settings(lone),
    layers,
  );
}
