// Finds the installed browsers and drivers. It runs on a bare clone, so it imports no package.
import { accessSync, constants, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where `npm test` puts a browser when it finds none and cannot install one for the system. */
export const PACKAGED_CHROME = join(import.meta.dirname, '../node_modules/.cache/chromium/launch');

/** Chromium with no window round its pages, which opens a tab in about half the time. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

const CHROME_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'microsoft-edge'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
  PACKAGED_CHROME,
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of these commands that is installed. */
export function which(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(isExecutable);
}

/** `CHROME_PATH`, else an installed browser, else undefined. With `lean`, the headless shell comes before a whole one. */
export function findChrome(lean = true) {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !isExecutable(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which is not a program.`);
  const [shell, whole] = [which(HEADLESS_SHELL), which(...CHROME_COMMANDS) ?? CHROME_PLACES.find(isExecutable)];
  return chosen || (lean ? (shell ?? whole) : (whole ?? shell));
}

export const findFirefox = () => process.env.FIREFOX_PATH || which('firefox-esr', 'firefox');

const LIBRARY_FOLDERS = ['/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu', '/usr/lib64', '/usr/lib'];

export const hasMesa = () =>
  LIBRARY_FOLDERS.some((folder) =>
    ['libEGL_mesa.so.0', 'libGLESv2.so.2'].every((name) => existsSync(join(folder, name))),
  );
