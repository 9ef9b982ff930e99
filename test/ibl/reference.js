// Lighting integrals in float64, summed over every texel. The tests and the benchmark compare with these.

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const angleBetween = (a, b) => Math.acos(Math.min(1, dot(a, b)));

export function unit(vector) {
  const length = Math.sqrt(dot(vector, vector));
  return vector.map((value) => value / length);
}

/** A cube's 6 face centres, 12 edges and 8 corners, then an even spiral over the sphere: `count` in all. */
export function directions(count = 100) {
  const steps = [-1, 0, 1];
  const landmarks = steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => [x, y, z])));
  const spiral = Array.from({ length: count - 26 }, (_, i) => {
    const [y, turn] = [1 - (2 * i + 1) / (count - 26), i * Math.PI * (3 - Math.sqrt(5))];
    return [Math.sqrt(1 - y * y) * Math.cos(turn), y, Math.sqrt(1 - y * y) * Math.sin(turn)];
  });
  return [...landmarks.filter((d) => d.some(Boolean)).map(unit), ...spiral];
}

/** Of a panorama's texel, counted from the top left. The centre is +X, with +Z to its right. */
export function panoramaDirection(x, y, width, height) {
  const [turn, tilt] = [((x + 0.5) / width - 0.5) * 2 * Math.PI, ((y + 0.5) / height) * Math.PI];
  return [Math.sin(tilt) * Math.cos(turn), Math.cos(tilt), Math.sin(tilt) * Math.sin(turn)];
}

/** Seven numbers for each texel of a panorama: its direction, its solid angle, and the colour `at(x, y)`. */
export function panoramaTexels(width, height, at) {
  const texels = new Float64Array(width * height * 7);
  for (let y = 0; y < height; y++) {
    const band = Math.cos((y / height) * Math.PI) - Math.cos(((y + 1) / height) * Math.PI);
    for (let x = 0; x < width; x++) {
      const [direction, color, start] = [panoramaDirection(x, y, width, height), at(x, y), (y * width + x) * 7];
      texels[start + 3] = (2 * Math.PI * band) / width;
      for (let i = 0; i < 3; i++) {
        texels[start + i] = direction[i];
        texels[start + 4 + i] = color[i];
      }
    }
  }
  return texels;
}

/** D(h)·(N·L) for light at this cosine from the normal, with the view along the normal. Not normalised. */
export function lobe(cosine, roughness) {
  const alpha = roughness * roughness;
  const denominator = ((1 + cosine) / 2) * (alpha * alpha - 1) + 1;
  return Math.max(cosine, 0) / (denominator * denominator);
}

/** The mean colour of `panoramaTexels` under the lobe about `normal`. */
export function convolve(texels, [x, y, z], roughness) {
  let [red, green, blue, total] = [0, 0, 0, 0];
  for (let i = 0; i < texels.length; i += 7) {
    const cosine = x * texels[i] + y * texels[i + 1] + z * texels[i + 2];
    if (cosine <= 0) continue;
    const weight = lobe(cosine, roughness) * texels[i + 3];
    red += weight * texels[i + 4];
    green += weight * texels[i + 5];
    blue += weight * texels[i + 6];
    total += weight;
  }
  return [red / total, green / total, blue / total];
}

/** The mean of `value(cosine)` under the lobe. */
export function lobeMean(roughness, value) {
  let [sum, total] = [0, 0];
  for (let i = 0.5; i < 20000; i++) {
    const angle = ((i / 20000) * Math.PI) / 2;
    const weight = lobe(Math.cos(angle), roughness) * Math.sin(angle);
    sum += weight * value(Math.cos(angle));
    total += weight;
  }
  return sum / total;
}

/** The root mean square of the relative error, over the red, green and blue of two lists of colours. */
export function relativeRms(actual, expected) {
  const squares = expected.flatMap((color, i) => color.map((value, c) => (actual[i][c] / value - 1) ** 2));
  return Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length);
}

/** The split sum's A and B, from evenly spread GGX half vectors. */
export function splitSum(NdotV, roughness, steps = 400) {
  const alpha2 = roughness ** 4;
  const lambda = (cosine) => (Math.sqrt(1 + alpha2 * (1 / cosine ** 2 - 1)) - 1) / 2;
  const sum = [0, 0];
  for (let i = 0.5; i < steps; i++) {
    // Squaring puts more of them in the tail, which is what masks a smooth surface at a grazing angle.
    const [tail, width] = [(i / steps) ** 2, (2 * i) / steps ** 2];
    const NdotH = Math.sqrt(tail / (tail + alpha2 * (1 - tail)));
    for (let j = 0.5; j < steps / 4; j++) {
      const sideways = Math.sqrt(1 - NdotH ** 2) * Math.cos((4 * Math.PI * j) / steps);
      const VdotH = NdotV * NdotH + Math.sqrt(1 - NdotV ** 2) * sideways;
      const NdotL = 2 * VdotH * NdotH - NdotV;
      if (NdotL <= 0) continue;
      const weight = (((VdotH / (NdotH * NdotV)) * 4) / steps / (1 + lambda(NdotV) + lambda(NdotL))) * width;
      sum[0] += weight * (1 - (1 - VdotH) ** 5);
      sum[1] += weight * (1 - VdotH) ** 5;
    }
  }
  return sum;
}
