/** A dance beat that is never heard: it gives a visualiser something to show in place of a missing track. */
import { SAMPLE_RATE } from '../../runtime/input.js';
import { AudioTexture } from '../../runtime/sound/audio-texture.js';

const BEAT_SECONDS = 0.5;
const TAU = 2 * Math.PI;
/** In semitones above 55 Hz: the root of each bar, and the notes of the melody above that. */
const ROOTS = [0, -4, 3, -2];
const MELODY = [24, 31, 36, 27, 39, 31, 43, 36];

const pitch = (semitones: number): number => 55 * 2 ** (semitones / 12);
const saw = (cycles: number): number => 2 * (cycles - Math.floor(cycles)) - 1;

/** White noise that is the same for the same sample. */
function hiss(sample: number): number {
  const mixed = Math.imul(sample ^ (sample >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) / 2 ** 31;
}

export class Music extends AudioTexture {
  readonly live = true;
  time = NaN;

  update(time: number): void {
    if (time === this.time) return;
    const first = Math.round(Math.abs(time) * SAMPLE_RATE);
    // The notes and their loudness hardly change within one window of samples, so they are worked out once.
    const beats = Math.abs(time) / BEAT_SECONDS;
    const sinceBeat = (beats % 1) * BEAT_SECONDS;
    const sinceNote = sinceBeat % (BEAT_SECONDS / 2);
    const root = ROOTS[Math.floor(beats / 4) % ROOTS.length];
    const [bass, note] = [pitch(root + 12), pitch(root + MELODY[Math.floor(beats * 2) % MELODY.length])];
    const [drum, pluck] = [0.4 * Math.exp(-9 * sinceBeat), 0.16 * Math.exp(-5 * sinceNote)];
    const cymbal = 0.02 + 0.14 * Math.exp(-18 * sinceNote);
    for (let i = 0; i < this.samples.length; i++) {
      const t = (first + i) / SAMPLE_RATE;
      this.samples[i] =
        drum * Math.sin(TAU * 58 * t) + 0.14 * saw(bass * t) + pluck * saw(note * t) + cymbal * hiss(first + i);
    }
    this.showSamples(time - this.time);
    this.time = time;
  }
}
