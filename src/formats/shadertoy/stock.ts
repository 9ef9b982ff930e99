/** Shadertoy's stock media. It has no licence that lets us ship it, so these are only its names, sizes and tones. */
import type { Size } from '../../runtime/pipeline/pipeline.js';

/** The functions of stand-in.glsl that draw a picture. */
type Look = 'stone' | 'grain' | 'weave' | 'tiles' | 'cells' | 'specks' | 'scene' | 'greenScreen' | 'sprites' | 'room';

/** Red, green and blue, from 0 to 255. */
type Tone = readonly [number, number, number];

/** What it takes to generate a picture in place of a file. */
export interface Likeness {
  /** The file's name in Shadertoy's picker. */
  title?: string;
  look: Look;
  size: Size;
  /** The mean colour: of a cubemap's four sides, and of the figure on a green screen or a sprite sheet. */
  tone: Tone;
  /** The mean colours of a cubemap's +Y and -Y faces. */
  above?: Tone;
  below?: Tone;
  /** The standard deviation about the mean, in the same unit. */
  contrast: number;
}

export interface Stock {
  /** Its name under /media/a/. */
  file: string;
  /** Its name under /presets/ in old exports, without the extension. */
  legacy?: string;
  /** The player uploads it with one channel. */
  redOnly: boolean;
  builtIn?: string;
  likeness?: Likeness;
}

const builtIn = (file: string, name: string, legacy?: string): Stock => ({
  file,
  legacy,
  builtIn: name,
  redOnly: /^(?:bayer|gray-noise(?:-small)?)$/.test(name),
});

const photo = (file: string, legacy: string | undefined, likeness: Likeness): Stock => ({
  file,
  legacy,
  likeness,
  redOnly: likeness.title === 'Pebbles',
});

// The sizes of the two green-screen videos are a guess. The other sizes, and the tones, are measured.
// prettier-ignore
const STOCK = [
  builtIn('f735bee5b64ef98879dc618b016ecf7939a5756040c2cde21ccb15e69a6e1cfb.png', 'rgba-noise', 'tex16'),
  builtIn('3083c722c0c738cad0f468383167a0d246f91af2bfa373e9c5c094fb8c8413e0.png', 'rgba-noise-small', 'tex11'),
  builtIn('0c7bf5fe9462d5bffbd11126e82908e39be3ce56220d900f633d58fb432e56f5.png', 'gray-noise', 'tex12'),
  builtIn('0a40562379b63dfb89227e6d172f39fdce9022cba76623f1054a2c83d6c0ba5d.png', 'gray-noise-small', 'tex10'),
  builtIn('cb49c003b454385aa9975733aff4571c62182ccdda480aaba9a8d250014f00ec.png', 'blue-noise'),
  builtIn('85a6d68622b36995ccb98a89bbb119edf167c914660e4450d313de049320005c.png', 'bayer', 'tex15'),
  builtIn('08b42b43ae9d3c0605da11d0eac86618ea888e62cdd9518ee8b9097488b31560.png', 'font', 'tex21'),
  builtIn('27012b4eadd0c3ce12498b867058e4f717ce79e10a99568cca461682d84a4b04.bin', 'gray-noise-3d'),
  builtIn('aea6b99da1d53055107966b59ac5444fc8bc7b3ce2d0bbb6a4a3cbae1d97f3aa.bin', 'rgba-noise-3d'),
  photo('10eb4fe0ac8a7dc348a2cc282ca5df1759ab8bf680117e4047728100969e7b43.jpg', 'tex00',
    { title: 'Rock Tiles', look: 'tiles', size: [512, 512], tone: [153, 127, 114], contrast: 27 }),
  photo('cd4c518bc6ef165c39d4405b347b51ba40f8d7a065ab0e8d2e4f422cbc1e8a43.jpg', 'tex01',
    { title: 'Organic 1', look: 'stone', size: [1024, 1024], tone: [142, 122, 89], contrast: 50 }),
  photo('95b90082f799f48677b4f206d856ad572f1d178c676269eac6347631d4447258.jpg', 'tex02',
    { title: 'Rusty Metal', look: 'stone', size: [512, 512], tone: [120, 118, 123], contrast: 16 }),
  photo('e6e5631ce1237ae4c05b3563eda686400a401df4548d0f9fad40ecac1659c46c.jpg', 'tex03',
    { title: 'Stars', look: 'specks', size: [512, 512], tone: [85, 65, 49], contrast: 34 }),
  photo('8de3a3924cb95bd0e95a443fff0326c869f9d4979cd1d5b6e94e2a01f5be53e9.jpg', 'tex04',
    { title: 'London', look: 'scene', size: [512, 512], tone: [146, 135, 122], contrast: 67 }),
  photo('1f7dca9c22f324751f2a5a59c9b181dfe3b5564a04b724c657732d0bf09c99db.jpg', 'tex05',
    { title: 'Wood', look: 'grain', size: [1024, 1024], tone: [147, 79, 40], contrast: 18 }),
  photo('fb918796edc3d2221218db0811e240e72e340350008338b0c07a52bd353666a6.jpg', 'tex06',
    { title: 'Lichen', look: 'grain', size: [1024, 1024], tone: [79, 85, 79], contrast: 50 }),
  photo('52d2a8f514c4fd2d9866587f4d7b2a5bfa1a11a0e772077d7682deb8b3b517e5.jpg', 'tex07',
    { title: 'Abstract 1', look: 'cells', size: [1024, 1024], tone: [62, 70, 54], contrast: 57 }),
  photo('bd6464771e47eed832c5eb2cd85cdc0bfc697786b903bfd30f890f9d4fc36657.jpg', 'tex08',
    { title: 'Abstract 2', look: 'weave', size: [512, 512], tone: [122, 102, 77], contrast: 48 }),
  photo('92d7758c402f0927011ca8d0a7e40251439fba3a1dac26f5b8b62026323501aa.jpg', 'tex09',
    { title: 'Organic 2', look: 'stone', size: [1024, 1024], tone: [104, 69, 50], contrast: 51 }),
  photo('3871e838723dd6b166e490664eead8ec60aedd6b8d95bc8e2fe3f882f0fd90f0.jpg', 'tex17',
    { title: 'Organic 4', look: 'stone', size: [1024, 1024], tone: [148, 117, 104], contrast: 31 }),
  photo('79520a3d3a0f4d3caa440802ef4362e99d54e12b1392973e4ea321840970a88a.jpg', 'tex18',
    { title: 'Organic 3', look: 'stone', size: [1024, 1024], tone: [116, 113, 109], contrast: 28 }),
  photo('ad56fba948dfba9ae698198c109e71f118a54d209c0ea50d77ea546abad89c57.png', 'tex19',
    { title: 'Pebbles', look: 'cells', size: [512, 512], tone: [94, 94, 94], contrast: 39 }),
  photo('8979352a182bde7c3c651ba2b2f4e0615de819585cc37b7175bcefbca15a6683.jpg', 'tex20',
    { title: 'Abstract 3', look: 'stone', size: [1024, 1024], tone: [130, 118, 105], contrast: 34 }),
  photo('cbcbb5a6cfb55c36f8f021fbb0e3f69ac96339a39fa85cd96f2017a2192821b5.png', 'tex14',
    { title: 'Nyancat', look: 'sprites', size: [256, 32], tone: [222, 160, 200], contrast: 40 }),
  photo('585f9546c092f53ded45332b343144396c0b2d70d9965f585ebc172080d8aa58.jpg', 'cube00',
    { title: 'Uffizi Gallery', look: 'room', size: [512, 512], tone: [112, 106, 108], above: [177, 173, 178], below: [118, 111, 113], contrast: 40 }),
  photo('793a105653fbdadabdc1325ca08675e1ce48ae5f12e37973829c87bea4be3232.png', 'cube01',
    { title: 'Uffizi blurred', look: 'room', size: [64, 64], tone: [57, 52, 54], above: [170, 166, 169], below: [47, 41, 43], contrast: 20 }),
  photo('488bd40303a2e2b9a71987e48c66ef41f5e937174bf316d3ed0e86410784b919.jpg', 'cube02',
    { title: "St Peter's", look: 'room', size: [256, 256], tone: [130, 82, 69], above: [119, 79, 68], below: [158, 95, 76], contrast: 42 }),
  photo('550a8cce1bf403869fde66dddf6028dd171f1852f4a704a465e1b80d23955663.png', 'cube03',
    { title: "St Peter's blurred", look: 'room', size: [64, 64], tone: [144, 98, 86], above: [161, 133, 125], below: [158, 94, 75], contrast: 30 }),
  photo('94284d43be78f00eb6b298e6d78656a1b34e2b91b34940d02f1ca8b22310e8a0.png', 'cube04',
    { title: 'Forest', look: 'room', size: [256, 256], tone: [107, 104, 95], above: [197, 207, 211], below: [50, 44, 36], contrast: 55 }),
  photo('0681c014f6c88c356cf9c0394ffe015acc94ec1474924855f45d22c3e70b5785.png', 'cube05',
    { title: 'Forest blurred', look: 'room', size: [64, 64], tone: [162, 159, 152], above: [255, 255, 255], below: [51, 43, 36], contrast: 30 }),
  photo('c3a071ecf273428bc72fc72b2dd972671de8da420a2d4f917b75d20e1c24b34c.ogv', undefined,
    { title: 'Google logo', look: 'scene', size: [640, 360], tone: [159, 157, 150], contrast: 20 }),
  photo('3405e48f74815c7baa49133bdc835142948381fbe003ad2f12f5087715731153.ogv', undefined,
    { title: 'Commercial', look: 'scene', size: [400, 300], tone: [97, 98, 93], contrast: 41 }),
  photo('e81e818ac76a8983d746784b423178ee9f6cdcdf7f8e8d719341a6fe2d2ab303.webm', undefined,
    { title: 'Britney Spears', look: 'greenScreen', size: [640, 360], tone: [170, 130, 115], contrast: 40 }),
  photo('35c87bcb8d7af24c54d41122dadb619dd920646a0bd0e477e7bdc6d12876df17.webm', undefined,
    { title: 'Van Damme', look: 'greenScreen', size: [640, 360], tone: [140, 110, 95], contrast: 40 }),
];

/** `name` is a file name, today's or an old one such as tex03.jpg or cube01_0.png. */
export function findStock(name: string): Stock | undefined {
  const legacy = /^(?:tex|cube)\d\d/.exec(name)?.[0];
  return STOCK.find((stock) => stock.file === name || (legacy && stock.legacy === legacy));
}
