/** Turns WordPress's Image and Cover blocks into a Shader block, and back. */
import { type Attributes, type Media, packText, unpackText, VERSION, webAddress } from './attributes.js';
import { type Block, createBlock } from './wordpress.js';

const NAME = 'shader-canvas/shader';

/** The attributes of those two blocks that have a counterpart here. */
interface CoreAttributes {
  url?: string;
  id?: number;
  alt?: string;
  align?: string;
  aspectRatio?: string;
  caption?: { toString(): string };
  backgroundType?: string;
  useFeaturedImage?: boolean;
  dimRatio?: number;
  focalPoint?: Attributes['focalPoint'];
  minHeight?: number;
  minHeightUnit?: string;
}

/** The height of a Cover block that has not been given one. */
const COVER_HEIGHT = '430px';

/** The block opens on the choice of presets, since it has no layer yet. */
function fromCore({ url, id, alt = '', align, aspectRatio = '', backgroundType }: CoreAttributes): Partial<Attributes> {
  const type: Media['type'] = backgroundType === 'video' ? 'video' : 'image';
  return {
    version: VERSION,
    media: url ? { type, url, id } : undefined,
    alt: packText(alt),
    align: align === 'wide' || align === 'full' ? align : undefined,
    aspectRatio: aspectRatio === 'auto' ? '' : aspectRatio,
  };
}

const toCore = ({ media, alt, align, aspectRatio }: Attributes): CoreAttributes => ({
  url: webAddress(media?.url),
  id: media?.id,
  alt: unpackText(alt),
  align,
  aspectRatio: aspectRatio || undefined,
});

function fromImage(image: CoreAttributes): Block {
  const content = `${image.caption ?? ''}`;
  return createBlock(NAME, fromCore(image), content ? [createBlock('core/paragraph', { content })] : []);
}

function fromCover(cover: CoreAttributes & { style?: { dimensions?: CoreAttributes } }, inner: Block[]): Block {
  const shared = fromCore({ ...cover, aspectRatio: cover.style?.dimensions?.aspectRatio });
  const usual = shared.aspectRatio ? '' : COVER_HEIGHT;
  const minHeight = cover.minHeight ? `${cover.minHeight}${cover.minHeightUnit ?? 'px'}` : usual;
  // Without a picture, the overlay is the Cover's whole background, and the shader takes its place.
  const dim = cover.url ? cover.dimRatio : 0;
  return createBlock(NAME, { ...shared, minHeight, dim, focalPoint: cover.focalPoint }, inner);
}

/** An Image holds no blocks, so those on top follow it. */
function toImage(attributes: Attributes, inner: Block[]): Block[] {
  const image = toCore(attributes);
  return [createBlock('core/image', { ...image, scale: image.aspectRatio && 'cover' }), ...inner];
}

function toCover(attributes: Attributes, inner: Block[]): Block {
  const { aspectRatio, ...shared } = toCore(attributes);
  const [, height, minHeightUnit] = /^([\d.]+)(\D+)$/.exec(attributes.minHeight) ?? [];
  const cover = {
    ...shared,
    backgroundType: attributes.media?.type ?? 'image',
    customOverlayColor: '#000000',
    dimRatio: attributes.media ? attributes.dim : 100,
    focalPoint: attributes.focalPoint,
    minHeight: Number(height) || undefined,
    minHeightUnit,
    style: aspectRatio && { dimensions: { aspectRatio } },
  };
  return createBlock('core/cover', cover, inner);
}

export const transforms = {
  from: [
    { type: 'block', blocks: ['core/image'], transform: fromImage },
    {
      type: 'block',
      blocks: ['core/cover'],
      isMatch: (cover: CoreAttributes) => !cover.useFeaturedImage,
      transform: fromCover,
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMatch: ({ media }: Attributes) => media?.type === 'image',
      transform: toImage,
    },
    { type: 'block', blocks: ['core/cover'], transform: toCover },
  ],
};
