/** A cubemap from six files, or from one picture: a panorama, a cross or a strip. */
import type { HdrImage } from '../../formats/radiance.js';
import type { Warn } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { InputContext } from '../../runtime/input.js';
import { withScratch } from '../../runtime/lifetime.js';
import type { Channel, Size } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { copyBitmap, fitBitmap, type Placement, type Region } from '../picture/bitmap.js';
import { createCube, type CubeInput } from '../shared/cube.js';
import { fileError } from '../shared/files.js';
import { HALF_MAX, hasFullFloats, heldAsHalves, settleFloatMips } from '../shared/floats.js';
import { shareInput } from '../shared/still.js';
import { byteFormat, scaledDown } from '../shared/texture.js';
import { type DecodedImage, findFaces, findPictureUrl, isHdr, loaderFor, loadFaces, WILDCARD } from './cube-files.js';
import { floatRows, readRegion, uploadRows } from './hdr.js';
import { spreadHighlights } from './highlights.js';
import { isPanorama, panoramaProgram, projectPanorama } from './panorama.js';

/** A picture as a grid of square cells, with the cell of each face in reading order. */
interface FaceGrid {
  columns: number;
  rows: number;
  cells: number[];
  /** The face that lies upside down. */
  turned?: number;
}

const LAYOUTS: FaceGrid[] = [
  { columns: 4, rows: 3, cells: [6, 4, 1, 9, 5, 7] },
  { columns: 3, rows: 4, cells: [5, 3, 1, 7, 4, 10], turned: 5 },
  { columns: 6, rows: 1, cells: [0, 1, 2, 3, 4, 5] },
  { columns: 1, rows: 6, cells: [0, 1, 2, 3, 4, 5] },
];
const ONE_FACE: FaceGrid = { columns: 1, rows: 1, cells: [0, 0, 0, 0, 0, 0] };

/** Flipping mirrors the whole cube: each face turns over, and +Y and -Y change places. */
function place({ gl }: Gpu, { width, height }: DecodedImage, layout: FaceGrid, i: number, flip?: boolean): Placement {
  const { columns, rows, cells, turned } = layout;
  const x = (cell: number): number => Math.round((cell * width) / columns);
  const y = (cell: number): number => Math.round((cell * height) / rows);
  const [column, row] = [cells[i] % columns, Math.floor(cells[i] / columns)];
  const [left, right] = i === turned ? [x(column + 1), x(column)] : [x(column), x(column + 1)];
  const region: Region =
    (i === turned) !== !!flip ? [left, y(row + 1), right, y(row)] : [left, y(row), right, y(row + 1)];
  return { region, face: gl.TEXTURE_CUBE_MAP_POSITIVE_X + (flip && (i === 2 || i === 3) ? 5 - i : i) };
}

const isBright = (picture: DecodedImage): picture is HdrImage => isHdr(picture) && picture.peak > HALF_MAX;

async function assemble(
  gpu: Gpu,
  pictures: DecodedImage[],
  layout: FaceGrid,
  channel: Channel,
  name: string,
  signal: AbortSignal,
  warn: Warn,
): Promise<CubeInput> {
  const [first] = pictures;
  const given = Math.floor(Math.min(first.width / layout.columns, first.height / layout.rows));
  // An 8-bit picture passes through a 2D texture, so all of it must fit in one.
  const span = isHdr(first) ? 1 : Math.max(layout.columns, layout.rows);
  const cubeLimit = gpu.gl.getParameter(gpu.gl.MAX_CUBE_MAP_TEXTURE_SIZE) as number;
  const side = Math.min(given, cubeLimit, Math.floor(gpu.maxSize / span));
  const size: Size = [side, side];
  if (side < given) warn(scaledDown(`Each face of ${name}`, [given, given], size));

  const floats = pictures.some(isBright) ? 'rgba32f' : 'rgba16f';
  const format = isHdr(first) ? floats : byteFormat(channel);
  const input = createCube(gpu, side, format, signal);
  const { texture } = input;
  for (const [index, picture] of pictures.entries()) {
    const placements = (source: DecodedImage): Placement[] =>
      (pictures.length > 1 ? [index] : [0, 1, 2, 3, 4, 5]).map((i) => place(gpu, source, layout, i, channel.vflip));
    if (isHdr(picture)) {
      for (const { region, face } of placements(picture)) {
        await uploadRows(gpu, floatRows(readRegion(picture, region, size)), texture, face, size, signal);
      }
    } else {
      await withScratch(signal, async (scratch) => {
        const bitmap = side < given ? await fitBitmap(picture, side * span, scratch) : picture;
        await copyBitmap(gpu, bitmap, placements(bitmap), texture, size, format, scratch);
      });
    }
  }
  return isHdr(first) ? settleFloatMips(gpu, input, name, warn) : input;
}

function layoutOf(picture: DecodedImage, url: string): FaceGrid {
  const { width, height } = picture;
  const layout = LAYOUTS.find(({ columns, rows }) => {
    const [across, down] = [width / columns, height / rows];
    return Math.min(across, down) >= 1 && Math.abs(across - down) <= across / 100;
  });
  if (layout) return layout;
  const shapes = 'a panorama (2:1), a cross (4:3 or 3:4) or a strip (6:1 or 1:6), or six files named with {}';
  throw fileError(url, `is ${width}x${height}, but a cubemap needs ${shapes}`);
}

export async function openCubemap(channel: Channel, context: InputContext, host: InputHost): Promise<CubeInput> {
  const { gpu, signal } = context;
  const { faces, src: given = '' } = channel;
  const src = !faces && given.startsWith('#') ? await findPictureUrl(given, host, signal) : given;
  const name = faces?.[0] ?? src;
  const load = loaderFor(channel, host, signal);
  let pictures: DecodedImage[];
  if (faces) pictures = await loadFaces(faces, load);
  else if (!src.startsWith('data:') && WILDCARD.test(src)) pictures = await findFaces(src, load, signal);
  else {
    // One picture is nearly always a panorama, whose program can compile during the download.
    panoramaProgram(gpu, signal).catch(() => undefined);
    pictures = [await load(src)];
  }

  return shareInput({ ...channel, src, type: 'cubemap' }, context, host, async (life, warn) => {
    const panorama = pictures.length === 1 && isPanorama(pictures[0]);
    if (!hasFullFloats(gpu) && pictures.some(isBright)) {
      warn(heldAsHalves(name, `light over ${HALF_MAX} is spread to the texels around it`));
      pictures = await Promise.all(
        pictures.map(async (picture) => (isBright(picture) ? spreadHighlights(picture, panorama, life) : picture)),
      );
    }
    if (panorama) return projectPanorama(gpu, pictures[0], { ...channel, src }, life, warn);
    const layout = pictures.length > 1 ? ONE_FACE : layoutOf(pictures[0], name);
    return assemble(gpu, pictures, layout, channel, name, life, warn);
  });
}
