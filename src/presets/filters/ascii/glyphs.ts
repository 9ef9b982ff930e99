/**
 * The characters as strokes on a grid of 9 by 13 points, each point two hexadecimal digits, x then y. First come ten
 * from faint to dense, then four lines for edges that turn by an eighth of a circle, then the two digits.
 */
const STROKES = [
  '41 42', // .
  '42 43,48 49', // :
  '28 48 41,21 61,4b 4c', // i
  '16 76,43 49', // +
  '68 38 16 13 31 61', // c
  '11 79,19 71', // x
  '29 59 77 71,76 26 14 12 21 51 73', // a
  '10 7c,19 1b 3b 39 19,51 53 73 71 51', // %
  '20 3c,50 6c,04 74,18 88', // #
  '60 20 03 09 2c 6c 89 84 63 68 48 36 44 65', // @
  '40 4c', // |
  '1c 70', // \
  '06 86', // a long dash
  '10 7c', // /
  '30 12 1a 3c 5c 7a 72 50 30,34 58', // 0
  '1a 4c 40,10 70', // 1
];

const segments = STROKES.flatMap((strokes, glyph) =>
  strokes.split(',').flatMap((stroke) => {
    const points = stroke.split(' ');
    return points.slice(1).map((to, i) => `0x${glyph.toString(16)}${points[i]}${to}`);
  }),
);

/** GLSL for the list of straight pieces. The five digits of each are its character, where it starts and where it ends. */
export const SEGMENTS = `const int SEGMENTS[] = int[](${segments.join(', ')});\n`;
