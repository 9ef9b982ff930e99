import type { Size } from '../pipeline/pipeline.js';

export interface AtlasPage<T> {
  size: Size;
  spots: { item: T; x: number; y: number }[];
}

/** Packs rectangles in rows onto sheets of at most `side` square. One that is larger gets a sheet to itself. */
export function packShelves<T extends { size: Size }>(items: readonly T[], side: number): AtlasPage<T>[] {
  const area = items.reduce((sum, { size }) => sum + size[0] * size[1], 0);
  const rowWidth = Math.min(side, Math.sqrt(area) * 1.25);
  const sheets: AtlasPage<T>[] = [];
  let sheet: AtlasPage<T> | undefined;
  let [x, y] = [0, 0];
  for (const item of [...items].sort((a, b) => b.size[1] - a.size[1])) {
    const [width, height] = item.size;
    if (sheet && x + width > rowWidth) [x, y] = [0, sheet.size[1]];
    if (!sheet || y + height > side || Math.max(width, ...sheet.size) > side) {
      sheets.push((sheet = { size: [0, 0], spots: [] }));
      [x, y] = [0, 0];
    }
    sheet.spots.push({ item, x, y });
    x += width;
    sheet.size = [Math.max(sheet.size[0], x), Math.max(sheet.size[1], y + height)];
  }
  return sheets;
}
