// OKLab on the CPU, by way of CIE XYZ as CSS Color 4 defines it: other numbers than the library's, for the same space.
const times = (rows, vector) => rows.map((row) => row.reduce((sum, value, i) => sum + value * vector[i], 0));

const LINEAR_TO_XYZ = [
  [506752 / 1228815, 87881 / 245763, 12673 / 70218],
  [87098 / 409605, 175762 / 245763, 12673 / 175545],
  [7918 / 409605, 87881 / 737289, 1001167 / 1053270],
];
const XYZ_TO_CONES = [
  [0.819022438, 0.3619062601, -0.1288737815],
  [0.0329836539, 0.9292868616, 0.0361446664],
  [0.0481771894, 0.2642395318, 0.6335478285],
];
const ROOTS_TO_LAB = [
  [0.2104542683, 0.7936177747, -0.004072043],
  [1.9779985324, -2.428592242, 0.4505937096],
  [0.0259040425, 0.7827717125, -0.8086757549],
];

const toLinear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

/** The OKLab of an sRGB colour whose components run from 0 to 1. */
export const oklab = (srgb) =>
  times(ROOTS_TO_LAB, times(XYZ_TO_CONES, times(LINEAR_TO_XYZ, srgb.slice(0, 3).map(toLinear))).map(Math.cbrt));
