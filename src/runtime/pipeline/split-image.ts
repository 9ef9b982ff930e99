import type { Pass } from './pipeline.js';
import { hasOwnSize } from './plan.js';

/** An Image pass that is read, or has a size of its own, becomes a buffer that a new Image pass shows. */
export const splitImage = (image: Pass): Pass[] => [
  { ...image, type: 'buffer' },
  {
    name: `${image.name} (shown)`,
    type: 'image',
    code: 'void mainImage(out vec4 o,vec2 p){o=texture(iChannel0,p/iResolution.xy);}',
    channels: [{ pass: image.name, filter: hasOwnSize(image) ? 'linear' : 'nearest' }],
    bare: true,
  },
];
