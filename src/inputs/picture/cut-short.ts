/** Firefox and WebKit decode what there is of a truncated PNG or JPEG without a word, so the file itself is checked. */

/** Whether a chunk of pixels runs past the end. */
function isPngCut(file: DataView): boolean {
  const IDAT = 0x49444154;
  for (let at = 8; at + 8 <= file.byteLength; at += file.getUint32(at) + 12) {
    if (file.getUint32(at + 4) === IDAT && at + 8 + file.getUint32(at) > file.byteLength) return true;
  }
  return false;
}

/** Whether the end marker is missing. Phones put more data after it, and a thumbnail before the scan has its own. */
function isJpegCut(file: DataView, bytes: Uint8Array): boolean {
  const [START_OF_SCAN, END_OF_IMAGE] = [0xda, 0xd9];
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN) {
    at += bytes[at + 1] === 0xff ? 1 : file.getUint16(at + 2) + 2;
  }
  while ((at = bytes.indexOf(0xff, at) + 1)) if (bytes[at] === END_OF_IMAGE) return false;
  return true;
}

export function isCutShort(bytes: Uint8Array): boolean {
  const png = bytes[0] === 0x89 && bytes[1] === 0x50;
  const jpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  if (!png && !jpeg) return false;
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Nearly every file ends as it should: with the last bytes of PNG's IEND chunk, or with JPEG's end marker.
  if (file.getUint16(bytes.length - 2) === (png ? 0x6082 : 0xffd9)) return false;
  return png ? isPngCut(file) : isJpegCut(file, bytes);
}
