/**
 * The HTML that a post keeps, and shows while the plugin is off: the picture, then the inner blocks. The editor calls a
 * block invalid if this ever gives other HTML for the same attributes, so it must also pass an Author's filter unchanged.
 */
import type { ReactElement } from 'react';
import { type Attributes, unpackText, webAddress } from './attributes.js';
import { InnerBlocks } from './wordpress.js';

/** WordPress's own escaping leaves `<`, backslashes, shortcodes and whatever looks like an entity. */
const escape = (text: string): string =>
  text.replace(/[^ -\uffff]/g, ' ').replace(/[&<\\[\]]/g, (character) => `&#x${character.charCodeAt(0).toString(16)};`);

function Picture({ media, alt }: Attributes): ReactElement | null {
  const src = webAddress(media?.url);
  if (!media || !src) return null;
  const label = escape(unpackText(alt));
  // The classes are those of WordPress's own blocks, which themes have styles for.
  return media.type === 'video' ? (
    <figure className="wp-block-video">
      <video src={src} aria-label={label || undefined} controls />
    </figure>
  ) : (
    <figure className="wp-block-image">
      <img
        src={src}
        alt={label}
        className={media.id ? `wp-image-${media.id}` : undefined}
        style={{ maxWidth: '100%', height: 'auto' }}
      />
    </figure>
  );
}

/** `useBlockProps.save()` would add the text colour, which was chosen for the shader and may not show on the page. */
export function Save({ attributes }: { attributes: Attributes }): ReactElement {
  return (
    <div className={`wp-block-shader-canvas-shader${attributes.align ? ` align${attributes.align}` : ''}`}>
      <Picture {...attributes} />
      <InnerBlocks.Content />
    </div>
  );
}
