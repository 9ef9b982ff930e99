import { expect } from '@open-wc/testing';
import { animationFrames, expectClose, failure, glsl, mount, place, record, still, until } from '../helpers.js';
import { intercept } from '../page/spies.js';
import { except } from '../support/engine.js';
import { elsewhere, fixture, newFolder, png, serve } from './files.js';
import {
  click,
  expectFailure,
  press,
  probe,
  probeMarkup,
  probePasses,
  QUARTERS,
  readProbe,
  RESOLUTION,
  toBytes,
} from './probe.js';

/** Two seconds at 10 frames a second: red and green above blue, and a corner that turns from black to white half way. */
const CLIP = await serve('clip.webm', await (await fetch(fixture('quadrants.webm'))).blob(), { type: 'video/webm' });
const picture = (corner) => [0, 0, 255, 255, corner, corner, corner, 255, 255, 0, 0, 255, 0, 255, 0, 255];
/** Browsers differ in the matrix that they assume for a video's colours. */
const VIDEO_TOLERANCE = 45;

const playing = (...parts) => `<shader-canvas resolution="4x4" width="300">${probePasses(...parts)}</shader-canvas>`;
const look = async (element) => toBytes(await readProbe(element));
const isNear = (actual, expected) => actual.every((value, i) => Math.abs(value - expected[i]) <= VIDEO_TOLERANCE);

/** The media elements that are loaded from now on. */
function watchMedia() {
  const loaded = [];
  intercept(HTMLMediaElement.prototype, 'load', function (load) {
    if (this.src) loaded.push(this);
    load();
  });
  return loaded;
}

describe('a video @engines', () => {
  it('has its first frame, upright, on frame 0, whatever its URL looks like', async () => {
    const unnamed = await serve('clip', await (await fetch(CLIP)).blob());
    for (const url of [CLIP, unnamed]) {
      expectClose(toBytes(await probe(`src="${url}"`, QUARTERS, '2x2')), picture(0), VIDEO_TOLERANCE, url);
    }
    expect([...(await probe(`src="${CLIP}"`, RESOLUTION))]).to.eql([32, 16, 1, 0]);
  });

  it('follows currentTime, step() and reset(), and loops', async () => {
    const element = await mount(probeMarkup(`src="${CLIP}"`, `p.y > 2. ? vec4(iChannelTime[0]) : ${QUARTERS}`, '2x3'));
    const shows = async (corner, time) => {
      await until(async () => {
        element.step(1, 0);
        const data = await readProbe(element);
        return isNear(toBytes(data.subarray(0, 16)), picture(corner)) && Math.abs(data[16] - time) < 0.05;
      }, `shows ${time} s`);
    };
    element.currentTime = 3.5;
    await shows(255, 1.5);
    element.reset();
    await shows(0, 0);
    element.step(5, 0.25);
    await shows(255, 1.25);
  });

  it('plays muted, stops when paused or hidden, and is let go on removal', async () => {
    const media = watchMedia();
    const element = await mount(playing([`src="${CLIP}"`, `src="${CLIP}" vflip="false"`], QUARTERS, '2x2'));
    const [video] = media;
    expect([media.length, video.muted]).to.eql([1, true]);
    await until(async () => isNear(await look(element), picture(255)));
    element.pause();
    await until(() => video.paused);
    element.play();
    await until(() => !video.paused);
    element.style.display = 'none';
    await until(() => video.paused);
    element.remove();
    await until(() => video.readyState === video.HAVE_NOTHING);
  });

  it('is uploaded only when it has a new frame', async () => {
    const media = watchMedia();
    let uploads = 0;
    intercept(WebGL2RenderingContext.prototype, 'texImage2D', (upload, ...args) => {
      if (args.at(-1) instanceof HTMLVideoElement) uploads++;
      upload(...args);
    });
    const element = await mount(playing(`src="${CLIP}"`, `${QUARTERS} + iTime`));
    await until(() => media[0].currentTime > 0.3);
    await animationFrames(1);
    uploads = 0;
    element.step(30);
    expect(uploads).to.be.below(3);
  });

  it('tries again on a gesture when play() was refused', async () => {
    const media = watchMedia();
    let refusals = 0;
    let allowed = false;
    intercept(HTMLMediaElement.prototype, 'play', (play) =>
      allowed ? play() : Promise.reject(new DOMException(`Refusal ${++refusals}`, 'NotAllowedError')),
    );
    const element = await mount(playing(`src="${CLIP}"`, QUARTERS, '2x2'));
    await until(() => refusals);
    allowed = true;
    await click(element);
    await until(() => media[0].currentTime > 0);
    expect(element.error).to.equal(null);
  });

  it('has a sound button only if it has sound, which unmutes it', async () => {
    const media = watchMedia();
    const mute = await mount(playing(`src="${CLIP}"`, QUARTERS));
    const element = await mount(playing(`src="${fixture('quadrants-with-sound.webm')}"`, QUARTERS));
    expect(media[1].muted).to.equal(true);
    await press(element, 'sound');
    await until(() => !media[1].muted && !media[1].paused);
    expect(!!mute.shadowRoot.querySelector('button[part~=sound]')?.checkVisibility()).to.equal(false);
  });

  it('gives way to an MP4 of the same name if it cannot be played', async () => {
    const url = await serve('old.ogv', 'OggS and nothing that plays');
    await serve(url.replace('.ogv', '.mp4'), await (await fetch(CLIP)).blob(), { type: 'video/webm' });
    expect([...(await probe(`src="${url}"`, RESOLUTION))]).to.eql([32, 16, 1, 0]);
  });

  it('names the file and the cause when it fails', async () => {
    const clip = await (await fetch(CLIP)).blob();
    await expectFailure(`src="${newFolder()}gone.mp4"`, 'load', 'gone.mp4', '404');
    await expectFailure(`src="${elsewhere(await serve('far.webm', clip))}"`, 'load', 'far.webm', 'CORS');
    await expectFailure(`src="${await serve('cut.webm', clip.slice(0, 60))}"`, 'format', 'cut.webm', 'cut short');
    await expectFailure(`src="${await serve('page.webm', '<html>Log in')}"`, 'format', 'page.webm', 'HTML');
  });
});

except('firefox webkit', "needs Chromium's fake camera").describe('the webcam', () => {
  function watchStreams() {
    const streams = [];
    intercept(navigator.mediaDevices, 'getUserMedia', (ask, wanted) => {
      streams.push(ask(wanted));
      return streams.at(-1);
    });
    return streams;
  }
  const ended = async (stream) => (await stream).getTracks().every((track) => track.readyState === 'ended');
  const CAMERA = playing(
    'type="webcam"',
    `p.x < 1. ? ${RESOLUTION} : texture(iChannel0, vec2(.15, .5)) + 0. * iTime`,
    '2x1',
  );

  it('starts from its button alone, while the picture runs, and stops on removal', async () => {
    const streams = watchStreams();
    const element = await mount(CAMERA);
    expect([...(await readProbe(element))]).to.eql([0, 0, 0, 0, 0, 0, 0, 1]);
    await animationFrames(3);
    expect(streams.length).to.equal(0);
    await press(element, 'camera');
    await until(async () => (await readProbe(element))[0]);
    const data = await readProbe(element);
    // The fake camera's background is green.
    expectClose(data, [1280, 720, 1, 0, 0, 0.53, 0, 1], 0.1);
    element.remove();
    await until(() => ended(streams[0]));
  });

  it('captures nothing while paused, and is switched off by the same button', async () => {
    const streams = watchStreams();
    const element = await mount(CAMERA);
    await press(element, 'camera');
    await until(async () => (await readProbe(element))[0]);
    const [track] = (await streams[0]).getTracks();
    element.pause();
    await until(() => !track.enabled);
    element.play();
    await until(() => track.enabled);
    await press(element, 'camera');
    await until(async () => (await ended(streams[0])) && !(await readProbe(element))[0]);
  });

  it('is not left on when permission comes after removal', async () => {
    let grant;
    let stream;
    intercept(
      navigator.mediaDevices,
      'getUserMedia',
      (ask, wanted) => (stream = new Promise((done) => (grant = () => done(ask(wanted))))),
    );
    const element = await mount(CAMERA);
    await press(element, 'camera');
    await until(() => grant);
    element.remove();
    grant();
    await until(() => ended(stream));
  });

  it('tells of a refusal', async () => {
    intercept(navigator.mediaDevices, 'getUserMedia', () => Promise.reject(new DOMException('', 'NotAllowedError')));
    const element = await mount(CAMERA);
    const [errors, warnings] = [record(element, 'shader-error'), record(element, 'shader-warning')];
    await press(element, 'camera');
    await until(() => errors.length + warnings.length);
    expect(errors[0]?.error.message ?? warnings[0].message).to.contain('camera: permission was refused');
  });
});

describe('an element named by #id @engines', () => {
  const TWO_ROWS = ['textureLod(iChannel0, vec2(.5, p.y / 2.), 0.)', '1x2'];
  const halves = (top, bottom) => png(4, 4, (_, y) => (y < 2 ? top : bottom));

  it('<img>: is upright even if hidden and lazy, and follows its src', async () => {
    const first = await serve('a.png', await halves([255, 0, 0], [0, 0, 255]));
    const second = await serve('b.png', await png(8, 8, () => [0, 255, 0]));
    const element = await mount(
      `${probeMarkup('src="#photo"', ...TWO_ROWS)}<img id="photo" hidden loading="lazy" width="1" src="${first}">`,
    );
    expect(await look(element)).to.eql([0, 0, 255, 255, 255, 0, 0, 255]);
    document.getElementById('photo').src = second;
    await until(async () => (element.step(), (await look(element))[1] === 255));
  });

  it('<img>: has the size of its file despite a srcset, and needs no crossorigin attribute', async () => {
    const url = elsewhere(await serve('a.png', await png(8, 4, () => [0, 255, 0]), { cors: true }));
    place(`<img id="sharp" srcset="${url} 2x">`);
    const data = await probe('src="#sharp"', `p.x < 1. ? ${RESOLUTION} : textureLod(iChannel0, p, 0.)`, '2x1');
    expect([...data]).to.eql([8, 4, 1, 0, 0, 1, 0, 1]);
  });

  it('<canvas>: follows what is drawn, and its size', async () => {
    const element = await mount(
      `<canvas id="pad" width="2" height="2"></canvas>${probeMarkup('src="#pad"', ...TWO_ROWS)}`,
    );
    const canvas = document.getElementById('pad');
    canvas.height = 8;
    Object.assign(canvas.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 2, 4);
    element.step();
    expect(await look(element)).to.eql([0, 0, 0, 0, 0, 255, 0, 255]);
  });

  it('<video>: shows its frames, and leaves playing to the page', async () => {
    const element = await mount(
      `<video id="film" muted preload="auto" src="${CLIP}"></video>${playing('src="#film"', QUARTERS, '2x2')}`,
    );
    const video = document.getElementById('film');
    expectClose(await look(element), picture(0), VIDEO_TOLERANCE);
    expect(video.paused).to.equal(true);
    video.currentTime = 1.5;
    await until(async () => isNear(await look(element), picture(255)));
  });

  it('<video> with nothing loaded: does not hold up the picture', async () => {
    place(`<video id="later" preload="none" src="${CLIP}"></video>`);
    expect([...(await probe('src="#later"', QUARTERS))]).to.eql([0, 0, 0, 1]);
  });

  it('<shader-canvas>: is waited for even if hidden, and followed', async () => {
    const source = still(glsl('o = vec4(p.y > 2., float(iFrame) / 255., 0, 1);'), 'id="source" hidden').replace(
      'loading="eager"',
      '',
    );
    const element = await mount(probeMarkup('src="#source"', ...TWO_ROWS) + source);
    expect(await look(element)).to.eql([0, 0, 0, 255, 255, 0, 0, 255]);
    document.getElementById('source').step(7);
    element.step();
    expect(await look(element)).to.eql([0, 7, 0, 255, 255, 7, 0, 255]);
  });

  it('<shader-canvas>: two may read each other, but none itself', async () => {
    const reader = (id, other) => still(probePasses(`src="#${other}"`, QUARTERS), `id="${id}"`);
    const first = await mount(reader('ping', 'pong') + reader('pong', 'ping'));
    await first.nextElementSibling.ready;
    expect((await failure(place(reader('me', 'me')))).message).to.contain('#me is this <shader-canvas> itself');
  });

  it('names the element and the cause when it fails', async () => {
    const foreign = elsewhere(await serve('far.png', await halves([0, 0, 0], [0, 0, 0])));
    place(`<iframe id="frame"></iframe><img id="far" src="${foreign}"><img id="broken" src="${newFolder()}gone.png">`);
    await expectFailure('src="#nothing"', 'not-found', '#nothing');
    await expectFailure('src="#frame"', 'invalid', '#frame', '<iframe>');
    await expectFailure('src="#far"', 'load', 'far.png', 'crossorigin');
    await expectFailure('src="#broken"', 'load', 'gone.png', '404');
  });
});
