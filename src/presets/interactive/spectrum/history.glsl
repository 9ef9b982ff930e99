// The last few seconds of the spectrum, a moment to a row. The rows are a ring: the oldest is written over.
// r: loudness from 0 to 1. g: its slope along the row, with which the Image pass gives lines an even width.
#include <noise>

const float ROWS_A_SECOND = 5., DECAY = 2.;
// Row 0 of an audio texture runs evenly from 0 to 11,025 Hz. The ear hears octaves, so we spread it by those.
const float LOWEST = 32. / 11025., OCTAVES = 8.2;
const float SMOOTHING = .012;

float loudness(float place) {
  // The texture is in decibels, and music has less in its treble. Both are evened out so that notes stand up as peaks.
  float level = textureLod(music, vec2(LOWEST * exp2(OCTAVES * place) + .5 / 512., .25), 0.).r;
  float contrast = mix(1.4, 5., pow(clamp(1.1 - place, 0., 1.), 2.2));
  return mix(.7, 1.1, smoothstep(.2, .55, place)) * pow(level, contrast);
}

vec2 smoothed(float place) {
  vec3 total = vec3(0);
  // Taps a texel apart, so that neighbouring texels agree on which of the crowded treble bins they read.
  for (float tap = -10.; tap <= 10.; tap++) {
    float level = loudness(place + tap / iResolution.x), offset = tap / iResolution.x / SMOOTHING;
    total += exp(-.5 * offset * offset) * vec3(level, level * offset / SMOOTHING, 1);
  }
  return total.xy / total.z;
}

void mainImage(out vec4 color, in vec2 at) {
  float place = at.x / iResolution.x, now = floor(iTime * ROWS_A_SECOND);
  float age = mod(now - floor(at.y) + .5, iResolution.y) - .5;
  float begun = now - floor((iTime - iTimeDelta) * ROWS_A_SECOND);

  vec2 level = texelFetch(history, ivec2(at), 0).rg;
  if (age < max(begun, 1.) - .5) {
    // A slow frame fills all the rows that it has passed. Peaks linger within a row, so no drum beat is missed.
    vec2 live = smoothed(place), lingering = begun == 0. ? level * exp(-DECAY * abs(iTimeDelta)) : vec2(0);
    level = live.x > lingering.x ? live : lingering;
  } else if (iFrame == 0) {
    // There is no past yet, so variations on the present stand in for it.
    level = smoothed(place + .2 * (noiseValue(vec2(.6 * age, 0)) - .5)) * (.5 + .5 * noiseRandom(age));
  }
  // b: the row's age. The Image pass finds the newest row by it, and so agrees with us even when it is drawn alone.
  color = vec4(level, age + min(fract(iTime * ROWS_A_SECOND), .98), 1);
}
