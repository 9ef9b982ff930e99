import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Controls } from '../../src/elements/controls/controls.js';
import { animationFrames, glsl, mount, pixel, place, record, until } from '../helpers.js';
import { except } from '../support/engine.js';
import {
  appears,
  canvas,
  click,
  expectNode,
  MOVING,
  part,
  preferReducedMotion,
  restoreBrowser,
  slowFile,
  SOUND,
  withControls,
} from './overlay.js';

const WEBCAM = '<shader-channel type="webcam"></shader-channel>';
const MICROPHONE = '<shader-channel type="microphone"></shader-channel>';

const undo = [];
afterEach(async () => {
  for (const step of undo.splice(0)) step();
  await restoreBrowser();
});

/** Answers the page's requests for a camera or microphone. */
function answerDevices(answer) {
  const { getUserMedia } = MediaDevices.prototype;
  MediaDevices.prototype.getUserMedia = (wanted) => answer(() => getUserMedia.call(navigator.mediaDevices, wanted));
  undo.push(() => (MediaDevices.prototype.getUserMedia = getUserMedia));
}

/** An element with an overlay in a state of the test's choosing. */
async function withState(state) {
  const { render } = Controls.prototype;
  Controls.prototype.render = function () {
    return render.call(this, { consents: [], ...state });
  };
  undo.push(() => (Controls.prototype.render = render));
  // The controls' code is loaded on first need, and stays.
  const element = await withControls();
  element.controls = false;
  await element.updateComplete;
  await appears(element, 'button');
  return element;
}

except('firefox webkit', 'reduced motion cannot be emulated').describe('with reduced motion', () => {
  beforeEach(preferReducedMotion);

  it('shows frame 0 and a play button, and then a way to pause again', async () => {
    const element = await mount(canvas(''));
    const button = await appears(element, 'held');
    await animationFrames(5);
    expect([element.frame, await pixel(element)]).to.deep.equal([1, [0, 32, 32, 255]]);
    await click(button);
    await until(() => element.frame > 3);
    expectNode(part(element, 'held'), null);
    await click(part(element, 'play'));
    expect(element.paused).to.equal(true);
  });

  it("keeps the play button in a corner, off the author's words", async () => {
    const element = await mount(canvas('', `<h1>Acme</h1>${glsl('o = texture(iChannel0, p) + fract(iTime);')}`));
    const button = (await appears(element, 'held')).getBoundingClientRect();
    const box = element.getBoundingClientRect();
    expect([box.right - button.right, button.top - box.top, button.width]).to.eql([10, 10, 34]);
  });

  for (const controls of ['', 'controls']) {
    it(`keeps the focus when the play button goes, ${controls ? 'with' : 'without'} controls`, async () => {
      const element = await mount(canvas(controls));
      (await appears(element, 'held')).focus();
      await sendKeys({ press: 'Enter' });
      expect([element.paused, element.shadowRoot.activeElement.ariaLabel]).to.deep.equal([false, 'Pause']);
    });
  }
});

describe('a shader that is too slow', () => {
  it('says why it stopped, and can be started', async () => {
    const element = await withState({ held: 'too-slow' });
    expect(part(element, 'notice').textContent).to.contain('too slow');
    await click(part(element, 'held'));
    expect(element.paused).to.equal(false);
  });
});

// This reaches into the source's own Controls, which the built script that other engines run does not use.
describe('the buttons for several consents', () => {
  it('start all of one kind within the gesture, and stop them all', async () => {
    const consents = ['sound', 'camera', 'sound'].map((kind) => ({
      kind,
      active: false,
      start() {
        this.active = true;
        return new Promise(() => {});
      },
      stop() {
        this.active = false;
      },
    }));
    const element = await withState({ consents });
    const active = () => consents.map((consent) => consent.active);
    expect(element.shadowRoot.querySelectorAll('button').length).to.equal(2);
    await click(part(element, 'sound'));
    expect(active()).to.deep.equal([true, false, true]);
    await click(part(element, 'sound'));
    expect(active()).to.deep.equal([false, false, false]);
  });
});

describe('the buttons for consent @engines', () => {
  it('turn a Sound pass on and off, with or without controls', async () => {
    const element = await mount(canvas('', SOUND + MOVING));
    await click(await appears(element, 'sound'));
    await until(() => part(element, 'sound').ariaLabel === 'Turn off sound');
    element.controls = true;
    await appears(element, 'controls');
    await click(part(element, 'sound'));
    await until(() => part(element, 'sound').ariaLabel === 'Turn on sound');
  });

  for (const [kind, channel] of Object.entries({ camera: WEBCAM, microphone: MICROPHONE })) {
    except('webkit', 'it has no fake devices').it(
      `ask for the ${kind} only when pressed, and give it back`,
      async () => {
        const requests = [];
        answerDevices((grant) => requests[requests.push(grant()) - 1]);
        const element = await mount(canvas('', channel + MOVING));
        const button = await appears(element, kind);
        expect(requests).to.have.length(0);
        await click(button);
        await until(() => button.ariaLabel === `Turn off ${kind}`);
        await click(button);
        expect((await requests[0]).getTracks().map((track) => track.readyState)).to.deep.equal(['ended']);
      },
    );
  }

  it('show and report a refusal, and the picture goes on', async () => {
    answerDevices(() => Promise.reject(new DOMException('', 'NotAllowedError')));
    const element = await withControls(WEBCAM + MOVING, '');
    const warnings = record(element, 'shader-warning');
    await click(await appears(element, 'camera'));
    const notice = await appears(element, 'notice');
    expect(notice.textContent).to.equal('Cannot use the camera: permission was refused.');
    expect(warnings.map(({ message }) => message)).to.deep.equal([notice.textContent]);
    expect([element.error, part(element, 'camera').ariaLabel]).to.deep.equal([null, 'Turn on camera']);
  });
});

describe('the loading indicator', () => {
  for (const sized of [true, false]) {
    it(`shows during a long download of ${sized ? 'known' : 'unknown'} size`, async () => {
      const file = slowFile('void mainImage(out vec4 o, in vec2 p) { o = vec4(1); }', { sized });
      undo.push(file.restore);
      const element = place(canvas(`src="slow-${sized}.glsl"`, ''));
      const indicator = await appears(element, 'loading');
      expect([indicator.role, indicator.ariaValueNow]).to.deep.equal(['progressbar', sized ? '25' : null]);
      file.finish();
      await element.ready;
      await until(() => !part(element, 'loading'));
    });
  }
});
