import { describe, it } from 'node:test';
import { expect } from 'chai';
import { decodeRadiance } from '../../src/formats/radiance.js';
import { decodeVolume } from '../../src/formats/volume.js';
import { ShaderError } from '../../src/runtime/errors.js';
import { expectClose, seeded } from '../support/numbers.js';
import { ascii, hdr, HDR_HEADER, join, toRgbe, volume } from './files.js';

const decode = (bytes) => decodeRadiance(bytes, 'sky.hdr', new AbortController().signal);
const readVolume = async (bytes) => decodeVolume(bytes.slice().buffer, 'fog.bin');
const refusal = (promise) =>
  promise.then(
    () => expect.fail('accepted'),
    (error) => error,
  );

const AXES = ['-Y +X', '-Y -X', '+Y +X', '+Y -X', '+X -Y', '+X +Y', '-X -Y', '-X +Y'];
const flat = (texels) => texels.flat();

/** The format's first kind of run: (1, 1, 1, n) repeats a texel, with the count's low byte first. */
function oldRuns(texels) {
  const bytes = [];
  for (let at = 0, count; at < texels.length; at += count) {
    for (count = 1; `${texels[at + count]}` === `${texels[at]}`;) count++;
    bytes.push(...texels[at]);
    for (let repeats = count - 1; repeats; repeats >>= 8) bytes.push(1, 1, 1, repeats & 255);
  }
  return bytes;
}

function randomPicture(random, width, height) {
  const colors = [];
  while (colors.length < width * height) {
    const color = [random(), random(), random()].map((value) => value * 2 ** (random() * 60 - 30));
    colors.push(...Array(random() < 0.5 ? 1 : Math.ceil(random() ** 4 * 600)).fill(color));
  }
  return { at: (x, y) => colors[y * width + x], rgbe: colors.slice(0, width * height).flatMap(toRgbe) };
}

/** Damages a file at random: the reader must give a result or a ShaderError. */
async function survivesDamage(bytes, read, seed) {
  const random = seeded(seed);
  let refused = 0;
  for (let round = 0; round < 300; round++) {
    const damaged = bytes.slice();
    for (let i = 0; i < 3; i++) damaged[Math.floor(random() ** 2 * bytes.length)] = random() * 256;
    await read(damaged).catch((error) => {
      expect(error).to.be.instanceOf(ShaderError);
      refused++;
    });
  }
  expect(refused).to.be.above(50);
}

describe('the Radiance decoder', () => {
  it('reads random pictures in every orientation and packing', async () => {
    const random = seeded(1);
    for (const axes of AXES) {
      for (const pack of [undefined, flat, oldRuns]) {
        for (const longest of [12, 700]) {
          const sides = [1 + Math.floor(random() * longest), 1 + Math.floor(random() * 10)];
          const [width, height] = axes[1] === 'Y' ? sides : sides.reverse();
          const { at, rgbe } = randomPicture(random, width, height);
          const image = await decode(hdr(width, height, at, { axes, pack }));
          expect([image.width, image.height]).to.eql([width, height]);
          expectClose(image.rgbe, rgbe, 0, `${axes} ${pack?.name} ${width}x${height}`);
        }
      }
    }
  });

  it('takes repeated, extra and unusual header lines', async () => {
    const headers = [
      '#?RADIANCE\n#?RADIANCE\nGAMMA=1\nPRIMARIES=0 0 0 0 0 0 0 0\nFORMAT=32-bit_rle_rgbe\n\n',
      '#?RGBE\nFORMAT=32-bit_rle_rgbe\nEXPOSURE=1.0\nFORMAT=32-bit_rle_rgbe\n\n\n',
      '#?RADIANCE\r\n# Caf\xe9 -Y 9 +X 9\r\nFORMAT=32-bit_rle_rgbe\r\n\r\n',
      `#?RADIANCE\n# ${'long '.repeat(2000)}\npfilt -x 4\n\n`,
    ];
    for (const header of headers) {
      expect([...(await decode(hdr(1, 1, () => [1, 0.5, 0], { header }))).rgbe]).to.eql([128, 64, 0, 129]);
    }
  });

  it('does not take a first texel that looks like a line end for part of the header', async () => {
    const { rgbe } = await decode(join(ascii(`${HDR_HEADER}-Y 1 +X 1\n`), [10, 13, 200, 128]));
    expect([...rgbe]).to.eql([10, 13, 200, 128]);
  });

  it('turns XYZ into RGB', async () => {
    const white = hdr(1, 1, () => [0.9505 * 1.5, 1.5, 1.089 * 1.5], { header: HDR_HEADER.replace('rgbe', 'xyze') });
    expectClose((await decode(white)).rgbe, [192, 192, 192, 129], 2);
  });

  it('refuses a file cut at any byte', async () => {
    for (const pack of [undefined, flat]) {
      const bytes = hdr(9, 3, randomPicture(seeded(2), 9, 3).at, { pack });
      for (let length = 2; length < bytes.length; length++) {
        expect((await refusal(decode(bytes.subarray(0, length)))).message).to.match(/^sky\.hdr .*cut short/);
      }
    }
  });

  it('names what is wrong', async () => {
    const cases = [
      ['GIF89a', 'format', 'not a Radiance'],
      [`${HDR_HEADER}-Y 0 +X 4\n`, 'format', 'empty'],
      [`${HDR_HEADER}-Y 4 +Y 4\n`, 'format', 'size line'],
      ['#?RADIANCE\nFORMAT=ascii\n\n-Y 1 +X 1\nabcd', 'format', '"ascii"'],
      [`${HDR_HEADER}-Y 1 +X 8\n\x02\x02\0\x08\xff\x01abcdef`, 'format', 'scanline 1'],
      [`${HDR_HEADER}-Y 100000 +X 100000\n`, 'limit', `${16384 * 8192}`],
      [`${HDR_HEADER}-Y 8192 +X 16384\nabcd`, 'format', 'cannot hold'],
    ];
    for (const [text, code, cause] of cases) {
      const error = await refusal(decode(ascii(text)));
      expect(error.message).to.contain('sky.hdr').and.contain(cause);
      expect(error.code).to.equal(code);
    }
  });

  it('survives random damage', () => survivesDamage(hdr(20, 6, randomPicture(seeded(3), 20, 6).at), decode, 4));
});

describe('the volume decoder', () => {
  it('names what is wrong', async () => {
    const none = new Uint8Array();
    const cases = [
      [ascii('BIN\0'), 'format', 'header'],
      [ascii('<!doctype html><title>Not found</title>'), 'format', 'not a volume'],
      [volume([2, 2, 2], 5, none), 'format', '5 channels'],
      [volume([2, 2, 2], 1, none, 3), 'format', 'format 3'],
      [volume([2, 0, 2], 1, none), 'format', 'empty'],
      [volume([2, 2, 2], 1, new Uint8Array(7)), 'format', 'cut short'],
      [volume([2 ** 31, 2 ** 31, 4], 4, none), 'limit', 'texels'],
    ];
    for (const [bytes, code, cause] of cases) {
      const error = await refusal(readVolume(bytes));
      expect(error.message).to.contain('fog.bin').and.contain(cause);
      expect(error.code).to.equal(code);
    }
  });

  it('survives random damage', () => survivesDamage(volume([3, 2, 2], 2, new Float32Array(24)), readVolume, 5));
});
