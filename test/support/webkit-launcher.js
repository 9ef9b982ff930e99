// Runs the browser tests in WebKitGTK, through the W3C WebDriver protocol. It needs a display.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import getPort from 'get-port';
import { LEAN_VARIABLES } from './browser.js';

/** WebDriver's characters for keys that type none. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

/** Now and then the driver never answers while it starts a browser. All the tries fit in `browserStartTimeout`. */
const PATIENCE_MS = 45_000;
const TRIES = 3;

/** As much of Puppeteer's `Page` as the runner's keyboard, mouse and viewport commands use. */
function pageOver(send) {
  const act = (source, actions) => send('POST', 'actions', { actions: [{ id: source.type, ...source, actions }] });
  const key = (type, name) => ({
    type,
    value: KEYS[name] ?? name.replace(/^(Key|Digit)(.)$/, (...m) => m[2].toLowerCase()),
  });
  const keys = (...actions) => act({ type: 'key' }, actions);
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
  const pointer = (...actions) => act({ type: 'pointer', parameters: { pointerType: 'mouse' } }, actions);
  const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
  const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
  const execute = (script) => send('POST', 'execute/sync', { script, args: [] });
  return {
    keyboard: {
      down: (name) => keys(key('keyDown', name)),
      up: (name) => keys(key('keyUp', name)),
      press: (name) => keys(...stroke(name)),
      type: (text) => keys(...[...text].flatMap(stroke)),
    },
    mouse: {
      move: (x, y) => pointer(move(x, y)),
      down: (options) => pointer(button('pointerDown', options)),
      up: (options) => pointer(button('pointerUp', options)),
      click: (x, y, options) => pointer(move(x, y), button('pointerDown', options), button('pointerUp', options)),
      reset: () => send('DELETE', 'actions').then(() => pointer(move(0, 0))),
    },
    async setViewport({ width, height }) {
      const outer = await send('GET', 'window/rect');
      const [innerWidth, innerHeight] = await execute('return [innerWidth, innerHeight]');
      if (innerWidth === width && innerHeight === height) return;
      const size = { width: outer.width + width - innerWidth, height: outer.height + height - innerHeight };
      await send('POST', 'window/rect', size);
    },
    screenshot: () => send('GET', 'screenshot'),
    emulateMediaFeatures: () => Promise.reject(new Error('WebDriver cannot emulate media features.')),
  };
}

export class WebKitLauncher {
  name = 'WebKit';
  /** Tells the runner's commands to go through `getPage`. */
  type = 'puppeteer';
  #driver;
  #address;
  #session;
  #active;

  async #request(method, path, body) {
    const response = await fetch(`${this.#address}/${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }

  #send = (method, path, body) => this.#request(method, `session/${this.#session}/${path}`, body);

  async #startDriver() {
    const port = await getPort();
    this.#address = `http://127.0.0.1:${port}`;
    this.#driver = spawn('WebKitWebDriver', [`--port=${port}`], {
      stdio: 'ignore',
      env: { ...LEAN_VARIABLES, ...process.env },
    });
    for (let tries = 0; !(await this.#request('GET', 'status').catch(() => false)); tries++) {
      if (tries > 600) throw new Error('WebKitWebDriver did not start.');
      await sleep(100);
    }
  }

  async startSession(id, url) {
    this.#active = id;
    for (let tries = 1; this.#active === id; tries++) {
      try {
        return await this.#open(url);
      } catch (error) {
        // The file may have run to its end while the driver was still waiting for the page to load.
        if (this.#active !== id) return;
        if (tries === TRIES) throw error;
        console.warn(`WebKit did not start (${error.message}). Trying again.`);
        this.#stopDriver();
      }
    }
  }

  async #open(url) {
    if (!this.#driver) await this.#startDriver();
    this.#session ??= (await this.#request('POST', 'session', { capabilities: {} })).sessionId;
    await this.getPage().setViewport({ width: 800, height: 600 });
    await this.#send('POST', 'url', { url });
  }

  #stopDriver() {
    this.#driver?.kill();
    this.#driver = this.#session = undefined;
  }

  /** The next file gets the same browser, unless this one has made it crash or hang. */
  async stopSession() {
    this.#active = undefined;
    await this.#send('POST', 'url', { url: 'about:blank' }).catch(() => this.#closeBrowser());
    return {};
  }

  async #closeBrowser() {
    const session = this.#session;
    this.#session = undefined;
    if (session) await this.#request('DELETE', `session/${session}`).catch(() => this.#stopDriver());
  }

  async stop() {
    await this.#closeBrowser();
    this.#stopDriver();
  }

  isActive(id) {
    return this.#active === id;
  }

  getBrowserUrl() {
    return this.#send('GET', 'url');
  }

  getPage() {
    return pageOver(this.#send);
  }
}
