import { expect } from '@open-wc/testing';
import { Blocks } from '../../src/runtime/sound/blocks.js';
import { Queue } from '../../src/runtime/sound/queue.js';
import { animationFrames, expectClose, failure, glsl, mount, place, script, still, until } from '../helpers.js';
import { intercept } from '../page/spies.js';
import { except } from '../support/engine.js';
import { elsewhere, fixture, newFolder, requestsFor, serve, wav } from './files.js';
import { click, expectFailure, press, probe, probePasses, readProbe, RESOLUTION } from './probe.js';

const RATE = 44100;
/** The frequency at the middle of a bin of the spectrum. */
const hertzOf = (bin) => (bin * RATE) / 2048;
const sine = (bin, gain) => (time) => gain * Math.sin(2 * Math.PI * hertzOf(bin) * time);
/** A Blackman window leaves 0.42 of a sine, half of it at the negative frequency; -100 to -30 dB span the byte. */
const levelOf = (gain) => (255 * (20 * Math.log10(gain * 0.21) + 100)) / 70;

const audioPasses = (attributes) =>
  probePasses(attributes, 'vec4(texelFetch(iChannel0, ivec2(p), 0).r * 255., iChannelTime[0], 0, 0)', '512x2');
const playing = (children) => `<shader-canvas resolution="4x4" width="300">${children}</shader-canvas>`;
const soundPass = (body, before = '') =>
  `<shader-pass name="tune" type="sound">${script(`${before} vec2 mainSound(int n, float t) { ${body} }`)}</shader-pass>`;

async function hear(element) {
  const data = await readProbe(element);
  const reds = [...data.filter((_, i) => i % 4 === 0)].map(Math.round);
  const spectrum = reds.slice(0, 512);
  return { spectrum, wave: reds.slice(512), peak: spectrum.indexOf(Math.max(...spectrum)), time: data[1] };
}

const waveOf = (signal, time) => Array.from({ length: 512 }, (_, i) => Math.floor(128 * (1 + signal(time + i / RATE))));

/** The audio contexts that are resumed from now on, each with an analyser for either side of what it plays. */
function watchOutput() {
  const outputs = [];
  intercept(AudioContext.prototype, 'resume', function (resume) {
    if (!outputs.some(({ context }) => context === this)) {
      const splitter = this.createChannelSplitter(2);
      const sides = [0, 1].map((side) => splitter.connect(new AnalyserNode(this, { smoothingTimeConstant: 0 }), side));
      outputs.push({ context: this, splitter, sides });
    }
    return resume();
  });
  intercept(AudioNode.prototype, 'connect', (connect, to, ...rest) => {
    const output = outputs.find(({ context }) => context.destination === to);
    if (output) connect(output.splitter);
    return connect(to, ...rest);
  });
  return outputs;
}

/** The loudest bin, or -1 in silence. */
function peakOf(analyser) {
  const levels = new Float32Array(512);
  analyser.getFloatFrequencyData(levels);
  return Math.max(...levels) > -60 ? levels.indexOf(Math.max(...levels)) : -1;
}

const audible = except('firefox', 'Firefox runs no audio context without a sound device');

describe('an audio file @engines', () => {
  const tune = (time) => (time < 1 ? sine(40, 0.1) : sine(100, 0.02))(time);
  const file = (name = 'tune.wav') => serve(name, wav(2, tune));

  it('shows its real spectrum and wave at iTime before any gesture, and loops', async () => {
    const outputs = watchOutput();
    const url = await file();
    const element = await mount(still(audioPasses(`src="${url}"`)));
    const first = await hear(element);
    expectClose(first.wave, waveOf(tune, 0), 1);
    expectClose([first.peak, first.spectrum[40], first.spectrum[200]], [40, levelOf(0.1), 0], 1);
    element.step(7, 0.5);
    const later = await hear(element);
    expectClose(later.wave, waveOf(tune, 1.5), 1);
    expectClose([later.time, later.peak, later.spectrum[100]], [1.5, 100, levelOf(0.02)], 1);
    element.reset();
    expect(await hear(element)).to.eql(first);
    expect([...(await probe(`src="${url}"`, RESOLUTION))]).to.eql([512, 2, 1, 0]);
    expect([outputs.length, await requestsFor(url)]).to.eql([0, 1]);
  });

  it("lets a note die away at the analyser's rate", async () => {
    const element = await mount(still(audioPasses(`src="${await file()}"`)));
    element.currentTime = 0.9;
    element.step(1, 0);
    element.step(1, 12 / 60);
    expect((await hear(element)).spectrum[40]).to.be.closeTo(levelOf(0.1 * 0.8 ** 12), 1.5);
  });

  it('is known by its content, and by having no picture', async () => {
    expect((await hear(await mount(still(audioPasses(`src="${await file('track')}"`))))).peak).to.equal(40);
    const { peak } = await hear(await mount(still(audioPasses(`src="${fixture('sound-only.webm')}"`))));
    expect(hertzOf(peak)).to.be.closeTo(440, hertzOf(1));
  });

  audible.it('is heard once the button is pressed, and follows pause and removal', async () => {
    const outputs = watchOutput();
    const element = await mount(playing(audioPasses(`src="${await file()}"`)));
    await press(element, 'sound');
    await until(() => outputs[0] && peakOf(outputs[0].sides[0]) === 100);
    const [{ context }] = outputs;
    element.pause();
    await until(() => context.state === 'suspended');
    element.play();
    await until(() => peakOf(outputs[0].sides[0]) === 40);
    element.remove();
    await until(() => context.state === 'closed');
  });

  audible.it('is streamed if too long to hold, with a stand-in moving until it is heard @slow', async () => {
    let decoded = false;
    intercept(BaseAudioContext.prototype, 'decodeAudioData', (decode, data) => ((decoded = true), decode(data)));
    const url = await serve('long.wav', wav(400, sine(50, 0.1), { rate: 8000 }), { type: 'audio/wav' });
    const element = await mount(playing(audioPasses(`src="${url}"`)));
    const { spectrum } = await hear(element);
    await until(async () => `${(await hear(element)).spectrum}` !== `${spectrum}`);
    await press(element, 'sound');
    await until(async () => (await hear(element)).peak === 50);
    expect(decoded).to.equal(false);
  });

  it('opens a stream that never ends @slow', async () => {
    const start = wav(0.5, sine(50, 0.1), { declaredBytes: 2 ** 31 });
    const element = await mount(
      still(audioPasses(`src="${await serve('radio', start, { type: 'audio/wav', endless: true })}"`)),
    );
    expect(Math.min(...(await hear(element)).spectrum.slice(0, 50))).to.be.above(50);
  });

  it('names the file and the cause when it fails', async () => {
    await expectFailure(`src="${newFolder()}gone.mp3"`, 'load', 'gone.mp3', '404');
    await expectFailure(
      `src="${await serve('junk.mp3', 'not a note in it')}"`,
      'format',
      'junk.mp3',
      'cannot be played',
    );
  });
});

describe("the page's own <audio> @engines", () => {
  audible.it('is analysed once the visitor plays it, and goes on sounding', async () => {
    const outputs = watchOutput();
    const url = await serve('tune.wav', wav(1, sine(64, 0.1)), { type: 'audio/wav' });
    const element = await mount(
      `<button>Play</button><audio id="song" loop src="${url}"></audio>${playing(audioPasses('src="#song"'))}`,
    );
    const [button, audio] = element.parentElement.children;
    expect(new Set((await hear(element)).wave)).to.eql(new Set([128]));
    button.addEventListener('click', () => audio.play());
    await click(button);
    await until(async () => (await hear(element)).peak === 64);
    element.remove();
    await until(() => peakOf(outputs[0].sides[0]) === 64);
  });

  it('is refused if analysing would silence it', async () => {
    place(`<audio id="far" src="${elsewhere(await serve('far.wav', wav(0.1, sine(1, 0))))}"></audio>`);
    await expectFailure('src="#far"', 'load', 'far.wav', 'crossorigin');
  });
});

audible.describe('the microphone', () => {
  it('is silent until its button is pressed, then analysed, and stops on removal', async () => {
    let stream;
    let source;
    intercept(navigator.mediaDevices, 'getUserMedia', async () => {
      source = new AudioContext();
      const tone = new OscillatorNode(source, { frequency: hertzOf(80) });
      tone.start();
      return (stream = tone
        .connect(new GainNode(source, { gain: 0.05 }))
        .connect(source.createMediaStreamDestination()).stream);
    });
    const element = await mount(playing(audioPasses('type="microphone"')));
    await animationFrames(3);
    const { spectrum, wave } = await hear(element);
    expect([stream, new Set(spectrum), new Set(wave)]).to.eql([undefined, new Set([0]), new Set([128])]);
    await press(element, 'microphone');
    await until(async () => Math.abs((await hear(element)).spectrum[80] - levelOf(0.05)) < 2);
    element.remove();
    await until(() => stream.getTracks()[0].readyState === 'ended');
    await source.close();
  });
});

describe('a Sound pass @engines', () => {
  /** Exact at any time, since the phase comes from the sample's number. */
  const TONE = 'float tone(int n, int bin) { return sin(6.2831853 * float(n * bin % 2048) / 2048.); }';

  it('shows its real spectrum and wave at iTime before any gesture, across blocks', async () => {
    const outputs = watchOutput();
    const element = await mount(
      still(soundPass('return vec2(.15, .05) * tone(n, 40);', TONE) + audioPasses('pass="tune"')),
    );
    for (const time of [0, 8000 / RATE, 100]) {
      if (time) element.step(1, time - element.currentTime);
      const { wave, spectrum, peak } = await hear(element);
      expectClose(wave, waveOf(sine(40, 0.1), time), 1, `wave at ${time}`);
      expectClose([peak, spectrum[40], spectrum[300]], [40, levelOf(0.1), 0], 1, `spectrum at ${time}`);
    }
    expect(outputs.length).to.equal(0);
  });

  it('gets the time in seconds, Common, channels and uniforms, and is clamped', async () => {
    const element = await mount(
      still(
        `<shader-pass type="common">${script('float twice(float x) { return 2. * x; }')}</shader-pass>
        <shader-pass name="tune" type="sound"><shader-channel src="builtin:checker" vflip="false"></shader-channel>
          ${script('vec2 mainSound(int n, float t) { return vec2(twice(t) * gain * texelFetch(iChannel0, ivec2(0), 0).r); }')}
        </shader-pass><shader-uniform name="gain" value="0.1"></shader-uniform>${audioPasses('pass="tune"')}`,
      ),
    );
    element.step(1, 2);
    expectClose(
      (await hear(element)).wave,
      waveOf((time) => 0.2 * time, 2),
      1,
    );
    element.setUniform('gain', -3);
    element.step();
    expectClose((await hear(element)).wave, Array(512).fill(0), 0);
  });

  it('reports its own line for a fault', async () => {
    const error = await failure(
      place(still(soundPass('\nreturn vec2(iTime);') + `<shader-pass>${glsl('o = vec4(1);')}</shader-pass>`)),
    );
    expect(error).to.include({ code: 'compile', pass: 'tune', line: 2 });
  });

  it('is queued end to end, without a sample lost or doubled', async () => {
    const context = new OfflineAudioContext(2, RATE / 2, RATE);
    const blocks = {
      poll: (index) =>
        Int16Array.from({ length: 8192 * 2 }, (_, i) => ((index * 8192 + (i >> 1)) % 30000) * (i & 1 ? -1 : 1)),
    };
    new Queue(context, 1, 1).fill(blocks);
    const buffer = await context.startRendering();
    // After the fade-in.
    const expected = Array.from({ length: RATE / 2 - 5000 }, (_, i) => (RATE + 5000 + i) % 30000);
    expectClose(
      buffer
        .getChannelData(0)
        .subarray(5000)
        .map((value) => value * 32767),
      expected,
      0.4,
      'left',
    );
    expectClose(
      buffer
        .getChannelData(1)
        .subarray(5000)
        .map((value) => value * -32767),
      expected,
      0.4,
      'right',
    );
  });

  audible.it(
    'plays in stereo from iTime on once the button is pressed, and follows edits, pause and removal',
    async () => {
      const outputs = watchOutput();
      let furthest = 0;
      intercept(Blocks.prototype, 'poll', (poll, index) => {
        furthest = Math.max(furthest, (index * 8192) / RATE - element.currentTime);
        return poll(index);
      });
      const pass = soundPass('return .1 * vec2(tone(n, t < 500. ? 30 : 60), tone(n, right));', TONE);
      const uniform = '<shader-uniform name="right" type="int" value="90"></shader-uniform>';
      const element = await mount(playing(`${pass}${uniform}<shader-pass>${glsl('o = vec4(1);')}</shader-pass>`));
      const plays = (left, right) =>
        until(() => `${outputs[0]?.sides.map(peakOf)}` === `${[left, right]}`, `${left}, ${right}`);
      await animationFrames(3);
      expect([outputs.length, furthest]).to.eql([0, 0]);
      await press(element, 'sound');
      await plays(30, 90);
      expect(furthest, 'seconds rendered ahead').to.be.below(30);
      element.currentTime = 500;
      await plays(60, 90);
      element.setUniform('right', 120);
      await plays(60, 120);
      element.pause();
      await until(() => outputs[0].context.state === 'suspended');
      element.reset();
      element.play();
      await plays(30, 120);
      element.remove();
      await until(() => outputs[0].context.state === 'closed');
    },
  );
});

describe('the audio session', () => {
  const TUNE = soundPass('return vec2(0);') + `<shader-pass>${glsl('o = vec4(1);')}</shader-pass>`;
  const mockSession = (type) =>
    Object.defineProperty(navigator, 'audioSession', { value: { type }, configurable: true }).audioSession;
  afterEach(() => delete navigator.audioSession);

  it('is for playback while sound plays and the microphone is off', async () => {
    const session = mockSession('auto');
    let typeWhenAsked;
    intercept(navigator.mediaDevices, 'getUserMedia', async () => {
      typeWhenAsked = session.type;
      return new AudioContext().createMediaStreamDestination().stream;
    });
    const element = await mount(playing(TUNE));
    const listener = await mount(playing(audioPasses('type="microphone"')));
    expect(session.type).to.equal('auto');
    await press(element, 'sound');
    await until(() => session.type === 'playback');
    await press(listener, 'microphone');
    await until(() => typeWhenAsked);
    expect([typeWhenAsked, session.type]).to.eql(['auto', 'auto']);
    listener.remove();
    await until(() => session.type === 'playback');
    element.pause();
    await until(() => session.type === 'auto');
  });

  it('is left alone when the page has chosen a type', async () => {
    const session = mockSession('ambient');
    const outputs = watchOutput();
    await press(await mount(playing(TUNE)), 'sound');
    await until(() => outputs.length);
    expect(session.type).to.equal('ambient');
  });
});
