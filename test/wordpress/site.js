// A throwaway WordPress on PHP's own server, with the plugin built and installed from its zip.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import getPort from 'get-port';
import { ROOT } from '../../scripts/shell.mjs';
import { obtainWordPress } from './download.js';

/** One user's requests. `name` is `administrator` or `author`. */
async function logIn(url, name) {
  const body = new URLSearchParams({ log: name, pwd: name });
  const answer = await fetch(`${url}/wp-login.php`, { method: 'POST', body, redirect: 'manual' });
  assert.equal(answer.status, 302, `${name} could not log in`);
  const cookies = answer.headers.getSetCookie().map((line) => line.split(';')[0]);
  const send = (path, { headers, ...options } = {}) =>
    fetch(new URL(path, `${url}/wp-admin/`), { ...options, headers: { ...headers, cookie: cookies.join('; ') } });
  const text = async (path, options) => (await send(path, options)).text();
  const nonce = await text('admin-ajax.php?action=rest-nonce');

  /** Calls the REST API, as the editor does. With a body it is a POST. */
  async function rest(route, body) {
    const isJson = body && !(body instanceof FormData);
    const headers = { 'x-wp-nonce': nonce, ...(isJson && { 'content-type': 'application/json' }) };
    const method = body ? 'POST' : 'GET';
    return (
      await send(`/wp-json/wp/v2/${route}`, { method, headers, body: isJson ? JSON.stringify(body) : body })
    ).json();
  }
  return {
    cookies,
    text,
    rest,
    publish: (content) => rest('posts', { title: 'A post', content, status: 'publish' }),
    upload: (fileName, bytes) => rest('media', formWith('file', fileName, bytes)),
  };
}

function formWith(field, fileName, bytes) {
  const form = new FormData();
  form.set(field, new Blob([bytes]), fileName);
  return form;
}

/** Sends the form of Plugins > Add New Plugin > Upload Plugin, and follows its link to activate. */
async function installPlugin(administrator, zip) {
  const page = await administrator.text('plugin-install.php?tab=upload');
  const body = formWith('pluginzip', 'shader-canvas.zip', readFileSync(zip));
  body.set('_wpnonce', /wp-upload-form[^]*?name="_wpnonce" value="(\w+)"/.exec(page)[1]);
  const result = await administrator.text('update.php?action=upload-plugin', { method: 'POST', body });
  const link = /href="(plugins\.php\?action=activate[^"]+)"/.exec(result)?.[1];
  assert.ok(link, `The plugin did not install: ${/<div class="wrap">[^]{0,1000}/.exec(result)}`);
  await administrator.text(link.replaceAll('&amp;', '&'), { redirect: 'manual' });
  assert.equal((await administrator.rest('plugins/shader-canvas/shader-canvas')).status, 'active');
}

export async function startSite() {
  const wordpress = obtainWordPress();
  const folder = mkdtempSync(join(tmpdir(), 'shader-canvas-wordpress-'));
  const host = `127.0.0.1:${await getPort({ host: '127.0.0.1' })}`;
  const url = `http://${host}`;
  const options = { cwd: folder, env: { ...process.env, SITE_URL: url } };
  const remove = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', remove);

  cpSync(wordpress, folder, { recursive: true });
  cpSync(join(import.meta.dirname, 'site'), folder, { recursive: true });
  execFileSync('php', ['install.php'], options);
  const zip = join(folder, 'shader-canvas.zip');
  execFileSync(process.execPath, [join(ROOT, 'integrations/wordpress/build.mjs'), zip], { stdio: 'pipe' });

  // The upload limit is PHP's default, whatever this machine's is.
  const settings = ['upload_max_filesize=2M', 'max_execution_time=0', 'opcache.file_update_protection=0'];
  const server = spawn('php', [...settings.flatMap((each) => ['-d', each]), '-S', host], {
    ...options,
    stdio: 'ignore',
  });
  const stop = () => server.kill();
  process.prependOnceListener('exit', stop);
  await once(server, 'spawn');
  server.unref();
  while (!(await fetch(`${url}/readme.html`, { method: 'HEAD' }).catch(() => undefined))) {
    assert.equal(server.exitCode, null, "PHP's server has stopped.");
    await sleep(50);
  }

  const [administrator, author] = [await logIn(url, 'administrator'), await logIn(url, 'author')];
  await installPlugin(administrator, zip);
  const log = join(folder, 'wp-content/debug.log');
  return {
    url,
    folder,
    administrator,
    author,
    stop,
    /** What a visitor gets. */
    visit: async (path) => (await fetch(new URL(path, url))).text(),
    /** Runs PHP with WordPress loaded, and returns what it prints. */
    php: (code) =>
      execFileSync(
        'php',
        ['-r', `$_SERVER['HTTP_HOST'] = '${host}'; require 'wp-load.php'; ${code}`],
        options,
      ).toString(),
    /** PHP's warnings, but for WordPress's own about having no network or about being older than PHP. */
    warnings: () =>
      (existsSync(log) ? readFileSync(log, 'utf8').split('\n') : []).filter(
        (line) => /plugins\/shader-canvas|PHP (Warning|Notice|Fatal)/.test(line) && !line.includes('WordPress.org'),
      ),
  };
}
