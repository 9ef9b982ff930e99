// Pages that forbid things: a Content-Security-Policy, Trusted Types, a sandbox, another origin, and file://.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { DIST, serve } from '../support/index.js';
import {
  assertCounts,
  code,
  COUNTER_PASSES,
  failureOf,
  partOf,
  pictureOf,
  still,
  useBrowser,
} from '../support/pages.js';

/** lit-html draws the controls, and names its one policy after itself. */
const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

const SCRIPTS = {
  'shader-canvas.js': (base) => `<script type="module" src="${base}/shader-canvas.js"></script>`,
  'shader-canvas.all.js': (base) => `<script src="${base}/shader-canvas.all.js"></script>`,
};

/** Something of everything: feedback, controls, a CSS colour, a preset, a built-in, the library and an error. */
const SAMPLER = [
  still(COUNTER_PASSES, 'id="counter" controls'),
  still(
    `<shader-uniform name="tint" type="color" value="rebeccapurple"></shader-uniform>${code('o = vec4(tint, 1);')}`,
    'id="tinted" controls',
  ),
  still('', 'id="preset" preset="trails"'),
  still(
    `<shader-channel src="builtin:font"></shader-channel>${code('o = texture(iChannel0, p / iResolution.xy);')}`,
    'id="font"',
  ),
  still(code('o = missing;'), 'id="broken"'),
].join('');

async function assertSamplerWorks(frame) {
  await assertCounts(frame, '#counter');
  assert.deepEqual((await pictureOf(frame, '#tinted')).slice(0, 4), [102, 51, 153, 255]);
  assert.equal(await failureOf(frame, '#preset'), undefined);
  assert.equal(await failureOf(frame, '#font'), undefined);
  assert.equal((await failureOf(frame, '#broken')).code, 'compile');

  // A style that the policy had dropped would leave these in the flow, below the picture.
  const liesOverPicture = (part) => {
    const [box, host] = [part, part.getRootNode().host].map((node) => node.getBoundingClientRect());
    return host.height === 90 && box.height > 0 && box.top >= host.top && box.top < host.bottom;
  };
  const error = await partOf(frame, '#broken', 'error');
  assert.match(await error.evaluate((box) => box.textContent), /o = missing;/);
  assert.ok(await error.evaluate(liesOverPicture), 'the error is styled');
  const controls = await partOf(frame, '#counter', 'controls');
  assert.ok(await controls.evaluate(liesOverPicture), 'the controls are styled');

  await (await controls.$('button')).evaluate((play) => play.click());
  await frame.waitForFunction(() => !document.querySelector('#counter').paused);
}

/** What the page logged, other than the report of the shader that is broken on purpose. */
const unexpected = (problems) => problems.filter((problem) => !problem.includes('missing'));

describe('strict pages', () => {
  const open = useBrowser();
  let site;
  let host;
  before(async () => {
    site = await serve({ mounts: { '/dist/': DIST } });
    host = await serve({ mounts: { '/dist/': DIST }, headers: { 'Access-Control-Allow-Origin': '*' } });
  });
  after(() => Promise.all([site.close(), host.close()]));

  function visit(body, policy) {
    site.routes['/'] = { body: `<!doctype html>${body}`, headers: policy && { 'Content-Security-Policy': policy } };
    return open(site.url);
  }

  it('would notice a violation', async () => {
    const { problems } = await visit('<p style="color: red">', STRICT);
    assert.match(problems.join(), /Content Security Policy/);
  });

  for (const [name, tag] of Object.entries(SCRIPTS)) {
    it(`${name} works under default-src 'self' and Trusted Types`, async () => {
      const { page, problems } = await visit(tag('/dist') + SAMPLER, STRICT);
      await assertSamplerWorks(page);
      assert.deepEqual(unexpected(problems), []);
    });

    it(`${name} works from another origin, and reads files from the page's`, async () => {
      site.routes['/local.glsl'] = 'void mainImage(out vec4 o, in vec2 p) { o = vec4(.2, .4, .6, 1); }';
      const markup = tag(`${host.url}/dist`) + SAMPLER + still('', 'id="local" src="local.glsl"');
      const { page, problems } = await visit(markup, `default-src 'self'; script-src ${host.url}`);
      await assertSamplerWorks(page);
      assert.deepEqual((await pictureOf(page, '#local')).slice(0, 4), [51, 102, 153, 255]);
      assert.deepEqual(unexpected(problems), []);
    });

    it(`${name} works in a sandboxed iframe`, async () => {
      // A sandboxed page has no origin, so a module needs CORS even from the site's own server.
      site.routes['/inner.html'] =
        `<!doctype html>${tag(name.includes('.all') ? '/dist' : `${host.url}/dist`)}${SAMPLER}`;
      const { page, problems } = await visit(
        '<iframe sandbox="allow-scripts" src="inner.html" width="700" height="560"></iframe>',
      );
      await assertSamplerWorks(await (await page.$('iframe')).contentFrame());
      assert.deepEqual(unexpected(problems), []);
    });
  }

  // One script runs each preset as the build has compiled it, and the other its commented source.
  it('every preset loads and draws under the policy, the same from both scripts', async () => {
    const pictures = [];
    for (const tag of Object.values(SCRIPTS)) {
      const { page, problems } = await visit(tag('/dist') + still(code('o = vec4(0);')), STRICT);
      const names = await page.evaluate(async () =>
        (window.ShaderCanvas ?? (await import('/dist/shader-canvas.js'))).presetNames(),
      );
      const own = {};
      for (const name of names) {
        await page.$eval('shader-canvas', (element, preset) => (element.preset = preset), name);
        own[name] = String(await pictureOf(page));
      }
      assert.ok(names.includes('trails'));
      assert.deepEqual(problems, []);
      pictures.push(own);
    }
    assert.deepEqual(pictures[1], pictures[0]);
  });

  it('shader-canvas.all.js works from file://, alone in its folder', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'shader-canvas-file-'));
    t.after(() => rmSync(folder, { recursive: true }));
    copyFileSync(join(DIST, 'shader-canvas.all.js'), join(folder, 'shader-canvas.all.js'));
    writeFileSync(join(folder, 'page.html'), `<!doctype html>${SCRIPTS['shader-canvas.all.js']('.')}${SAMPLER}`);
    const { page, problems, requests } = await open(pathToFileURL(join(folder, 'page.html')).href);
    await assertSamplerWorks(page);
    assert.deepEqual(unexpected(problems), []);
    assert.equal(requests.length, 2);
  });
});
