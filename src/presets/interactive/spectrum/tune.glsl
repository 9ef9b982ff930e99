// The default music: four chords, a plucked arpeggio with an echo, a bass and soft drums.
#include <noise>

const float TAU = 6.2831853;
// Seconds for a sixteenth note at 100 beats a minute, and how many of those make the loop.
const float STEP = .15, LOOP = 128.;
// MIDI notes of A minor 9, F major 7, C major 7 and G 6. The first of each is the root.
const vec4 CHORDS[4] = vec4[](vec4(57, 64, 67, 71), vec4(53, 60, 64, 69), vec4(48, 59, 64, 67), vec4(55, 59, 62, 64));
const int ARPEGGIO[8] = int[](0, 2, 1, 3, 2, 1, 3, 2);

float hertz(float note) { return 440. * exp2((note - 69.) / 12.); }
float tone(float note, float seconds) { return sin(TAU * fract(hertz(note) * seconds)); }
vec4 chordAt(float steps) { return CHORDS[int(mod(steps, LOOP) / 32.) % 4]; }

// Rises and falls within `span` seconds, so that no note starts or ends with a click.
float envelope(float age, float attack, float span) {
  return smoothstep(0., attack, age) * (1. - smoothstep(span - attack, span, age));
}

// Frequency modulation that dies away faster than the note does sounds like a struck bar.
float pluck(float steps) {
  float count = floor(mod(steps, LOOP) / 2.), age = mod(steps, 2.) * STEP;
  float note = chordAt(steps)[ARPEGGIO[int(count) % 8]] + (mod(count, 3.) < 1. ? 24. : 12.);
  float wave = sin(TAU * fract(hertz(note) * age) + 1.6 * exp(-9. * age) * tone(note + 12., age));
  return wave * exp(-8. * age) * envelope(age, .004, 2. * STEP);
}

vec2 mainSound(int index, float time) {
  // Counting samples keeps the pitch true long after a float's seconds have grown coarse.
  index %= int(LOOP * STEP * iSampleRate + .5);
  float steps = float(index) / (STEP * iSampleRate);
  // The loop starts part of the way through a bar, so that the first frame has all the voices in it.
  steps += 8.;
  vec4 chord = chordAt(steps);

  vec2 sound = .075 * pluck(steps) + vec2(.04, .01) * pluck(steps - 3.) + vec2(.005, .025) * pluck(steps - 6.);

  // The two sides are tuned a little apart, which makes the chord wide.
  float held = mod(steps, 32.) * STEP;
  for (int voice = 0; voice < 4; voice++) {
    vec2 pad = vec2(tone(chord[voice] - .04, held), tone(chord[voice] + .04, held));
    sound += .016 * pad * (1.2 + .8 * sin(1.7 * held + 2. * float(voice))) * envelope(held, .5, 32. * STEP);
  }

  float bassAge = mod(mod(steps, 16.), 6.) * STEP, bassSpan = (mod(steps, 16.) < 12. ? 6. : 4.) * STEP;
  float bass = tone(chord.x - 12., bassAge) + .3 * tone(chord.x, bassAge);
  sound += .1 * bass * exp(-3.5 * bassAge) * envelope(bassAge, .015, bassSpan);

  // The kick is a sine whose pitch drops. The shaker is white noise.
  float kickAge = mod(steps, 8.) * STEP, shakeAge = mod(steps, 2.) * STEP;
  sound += .25 * sin(TAU * (52. * kickAge + 2.5 * (1. - exp(-35. * kickAge)))) * exp(-11. * kickAge);
  return sound + .1 * (noiseRandom2(float(index)) - .5) * exp(-16. * shakeAge) * envelope(shakeAge, .01, 2. * STEP);
}
