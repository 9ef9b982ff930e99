import { pacer } from '../../formats/pace.js';
import { type HdrImage, RGBE_SCALES, writeRgbe } from '../../formats/radiance.js';

/** The largest RGBE value that a 16-bit float holds, and its exponent byte. */
const CEILING = 255 * 256;
const CEILING_EXPONENT = 144;
/** In texels. Light that finds no room this close is lost. */
const REACH = 48;
/** Past this many steps the picture is too bright all over, and the rest of it is clamped. */
const MAX_STEPS = 2e7;

function offsetsByDistance(): [number, number][] {
  const offsets: [number, number][] = [];
  for (let y = -REACH; y <= REACH; y++) {
    for (let x = -REACH; x <= REACH; x++) if (Math.hypot(x, y) <= REACH) offsets.push([x, y]);
  }
  return offsets.sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
}

/**
 * A copy that fits in 16-bit floats. What a texel has too much is poured into the nearest ones with room, so a sun
 * grows wider and lights a scene as strongly as before, where clamping would lose most of it.
 */
export async function spreadHighlights(image: HdrImage, panorama: boolean, signal: AbortSignal): Promise<HdrImage> {
  const { width, height } = image;
  const pace = pacer(signal);
  const rgbe = image.rgbe.slice();
  const offsets = offsetsByDistance();
  const areas = Array.from({ length: height }, (_, y) => (panorama ? Math.sin(((y + 0.5) / height) * Math.PI) : 1));
  const colorAt = (data: Uint8Array, at: number): number[] =>
    [0, 1, 2].map((c) => data[at + c] * RGBE_SCALES[data[at + 3]]);

  let steps = 0;
  const pour = (x: number, y: number, excess: number[]): void => {
    for (const [dx, dy] of offsets) {
      if (steps++ > MAX_STEPS || excess.every((amount) => amount <= 0)) return;
      const [column, row] = [panorama ? (((x + dx) % width) + width) % width : x + dx, y + dy];
      const at = (row * width + column) * 4;
      if (column < 0 || column >= width || row < 0 || row >= height || rgbe[at + 3] > CEILING_EXPONENT) continue;
      const [red, green, blue] = colorAt(rgbe, at).map((value, c) => {
        const poured = Math.min(excess[c], (CEILING - value) * areas[row]);
        excess[c] -= poured;
        return value + poured / areas[row];
      });
      writeRgbe(rgbe, at, red, green, blue);
    }
  };

  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * width * 4; x < width; x++, at += 4) {
      if (rgbe[at + 3] <= CEILING_EXPONENT) continue;
      const color = colorAt(rgbe, at);
      const [red, green, blue] = color.map((value) => Math.min(value, CEILING));
      writeRgbe(rgbe, at, red, green, blue);
      pour(
        x,
        y,
        color.map((value) => Math.max(0, value - CEILING) * areas[y]),
      );
      await pace();
    }
    await pace();
  }
  return { width, height, rgbe, peak: CEILING };
}
