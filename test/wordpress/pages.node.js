// What visitors and feed readers get from an Author's posts, and what the media library takes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { launch } from '../support/browser.js';
import { assertColor, flatPicture, openTab } from './browser.js';
import { AWKWARD_CODE, AWKWARD_TEXT, block, demoFile, exported, hex, paragraph, VERSION_1 } from './samples.js';
import { startSite } from './site.js';

let site, browser, tab, page, picture;

before(async () => {
  [browser, site] = await Promise.all([launch(), startSite()]);
  ({ page } = tab = await openTab(browser, site));
  picture = await site.author.upload('flat.png', await flatPicture(page, 'rgb(200 100 50)'));
});
afterEach(() => assert.deepEqual([...site.warnings(), ...tab.foreignRequests()], []));
after(async () => {
  await browser?.close();
  site?.stop();
});

const INVERT = 'void mainImage(out vec4 o, in vec2 p) { o = 1. - texture(iChannel0, p / iResolution.xy); }';

/** The tag and attributes of each element that matches in some HTML, which is parsed but not run. */
const elementsIn = (html, selector) =>
  page.evaluate(
    (text, wanted) =>
      [...new DOMParser().parseFromString(text, 'text/html').querySelectorAll(wanted)].map((element) => ({
        tag: element.localName,
        ...Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
      })),
    html,
    selector,
  );

const rendered = async (content, selector) =>
  elementsIn((await site.author.publish(content)).content.rendered, selector);

describe('the media library', () => {
  const json = JSON.stringify([exported('湖', '1, 0, 0')]);
  const inUtf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

  it("takes an Author's shaders, exports and Radiance pictures, and keeps their bytes", async () => {
    const files = [
      ['dusk.glsl', demoFile('dusk.glsl'), 'text/x-glsl'],
      ['windows.GLSL', inUtf16(`// 湖\r\n${INVERT}`), 'text/x-glsl'],
      ['export.json', demoFile('export.json'), 'application/json'],
      ['windows.json', inUtf16(json), 'application/json'],
      ['api.json', Buffer.from(`\ufeff${JSON.stringify({ Shader: exported('A', '1, 0, 0') })}`), 'application/json'],
      ['studio.hdr', demoFile('studio.hdr'), 'application/x-radiance'],
    ];
    for (const [name, bytes, type] of files) {
      const file = await site.author.upload(name, bytes);
      assert.equal(file.mime_type, type, `${name}: ${file.message}`);
      assert.ok(bytes.equals(Buffer.from(await (await fetch(file.source_url)).arrayBuffer())), name);
    }
  });

  it('refuses a file that is not what its name says, and tells why', async () => {
    const files = [
      ['page.glsl', ` <p>${INVERT}`, /holds HTML or PHP/],
      ['wide.glsl', inUtf16(`<p>${INVERT}`), /holds HTML or PHP/],
      ['program.glsl', `${INVERT} <?php echo 1;`, /holds HTML or PHP/],
      ['photo.glsl', demoFile('photo.jpg'), /is not text/],
      ['notes.glsl', 'Buy milk.', /holds no GLSL/],
      ['cut.json', json.slice(0, -9), /not valid JSON/],
      ['other.json', '{"shaders": [1, "two", null]}', /not a Shadertoy export/],
      ['photo.hdr', demoFile('photo.jpg'), /not a Radiance picture/],
    ];
    for (const [name, bytes, reason] of files)
      assert.match(`${(await site.author.upload(name, bytes)).message}`, reason, name);
  });

  it("checks XML-RPC's uploads, offers a visitor nothing, and leaves another plugin's JSON alone", () => {
    const output = site.php(`
      $write = fn($name, $bits) => wp_upload_bits($name, null, $bits)['error'];
      $visitor = $write('a.glsl', 'float a;');
      wp_set_current_user(get_user_by('login', 'author')->ID);
      $author = [$write('a.glsl', 'float a;'), $write('a.json', '{}')];
      add_filter('upload_mimes', fn($types) => $types + ['json' => 'application/json']);
      echo json_encode([$visitor, ...$author, $write('a.json', '{}')]);`);
    const [visitor, good, bad, otherPlugins] = JSON.parse(output);
    assert.match(visitor, /not allowed/);
    assert.match(bad, /not a Shadertoy export/);
    assert.deepEqual([good, otherPlugins], [false, false]);
  });
});

describe('the shortcode', () => {
  it('runs a preset with its settings, and an uploaded shader on a picture', async () => {
    const file = await site.author.upload('invert.glsl', INVERT);
    const { link } = await site.author.publish(
      `[shader-canvas preset="mesh" colors="#336699" uniforms="grain: 0" width="200" height="50" paused]\n\n` +
        `[shader-canvas src="${file.source_url}?a=1&b=2" image="${picture.id}" width="90"]`,
    );
    await page.goto(link);
    await assertColor(page, [51, 102, 153]);
    await assertColor(page, [55, 155, 205], 1);
    const sizes = await page.$$eval('shader-canvas', (all) => all.map((each) => [each.offsetWidth, each.offsetHeight]));
    assert.deepEqual(sizes, [
      [200, 50],
      [90, 60],
    ]);
  });

  it("loads the script from a page builder's template, which a block theme renders after the head", async () => {
    const html = site.php(`wp_head(); echo do_shortcode('[shader-canvas preset=mesh]'); wp_footer();`);
    const found = await elementsIn(html, 'script[src*=shader-canvas], link[href*=shader-canvas]');
    assert.deepEqual(
      found.map(({ src, href }) => /shader-canvas\.js|mesh(?=-)/.exec(src ?? href)?.[0]),
      ['shader-canvas.js', 'mesh'],
    );
  });

  it("writes the element's own attributes and no others, and only addresses on the web", async () => {
    const found = await rendered(
      `[shader-canvas preset=mesh max-fps='30' controls paused="false" alt='A "b" & c &#91;gallery&#93;' onclick="go()" ` +
        `style="color:red" id="a" src="javascript:go()" poster="data:text/html,a" image="javascript:go()" layers="film, glow"]`,
      'shader-canvas, shader-canvas *',
    );
    assert.deepEqual(found, [
      { tag: 'shader-canvas', preset: 'mesh', 'max-fps': '30', controls: '', alt: 'A "b" & c [gallery]' },
      { tag: 'shader-pass', preset: 'film' },
      { tag: 'shader-pass', preset: 'glow' },
    ]);
  });
});

describe('a video from the media library', () => {
  it('plays silently, and is what the shader reads', async () => {
    const { source_url: url } = await site.author.upload('clip.webm', demoFile('clip.webm'));
    // A channel with no source would be black, and so would a video with no frame.
    const code = hex(
      'void mainImage(out vec4 o, in vec2 p) { o = vec4(.2, .4, .6, 1) * sign(length(texture(iChannel0, vec2(.5)).rgb)); }',
    );
    await page.goto((await site.author.publish(block({ code, media: { type: 'video', url } }))).link);
    await assertColor(page, [51, 102, 153]);
    await page.waitForFunction(() => document.querySelector('shader-canvas > video[muted][loop]').currentTime > 0);
  });
});

describe('stored attributes that the editor would never write', () => {
  it('stay text, even from a user whose posts WordPress does not filter', async () => {
    const text = `${AWKWARD_TEXT}.`.replaceAll('%', '');
    const layer = { preset: text, look: text, blend: text, opacity: text, input: 'javascript:go()', onclick: 'go()' };
    const { content } = await site.administrator.publish(
      block({
        layers: [{ ...layer, values: { [text]: text } }],
        code: text,
        fileUrl: ' JavaScript:go()',
        media: { url: 'javascript:go()' },
        alt: text,
        aspectRatio: '1;position:fixed',
        minHeight: '1px;position:fixed',
        onclick: 'go()',
      }),
    );
    const [frame, ...elements] = await elementsIn(content.rendered.replace(/<style>.*?<\/style>/, ''), 'body *');
    assert.deepEqual(Object.keys(frame).sort(), ['class', 'style', 'tag']);
    assert.equal(frame.style, '--shader-canvas-ratio:16/9;');
    assert.deepEqual(elements, [
      { tag: 'shader-canvas', alt: text },
      { tag: 'shader-pass', preset: text, look: text, blend: text },
      { tag: 'shader-uniform', name: text, value: text },
    ]);
  });

  it('raise no warning, whatever type each has', async () => {
    const values = [null, true, -1, 1e99, '', 'a,b', [], [[null]], { x: [], y: {} }];
    const names = Object.keys(
      JSON.parse(readFileSync(join(site.folder, 'wp-content/plugins/shader-canvas/block.json'))).attributes,
    );
    const all = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));
    const blocks = values.flatMap((value) => [
      block({ ...all(names, value), fileUrl: '/a.glsl' }),
      block({
        layers: [
          value,
          { preset: value },
          { ...all(['look', 'blend', 'opacity', 'input', 'values'], value), preset: 'film' },
        ],
        media: { ...all(['type', 'id', 'width', 'height'], value), url: '/a.png' },
      }),
    ]);
    assert.equal((await rendered(blocks.join(''), 'shader-canvas')).length, blocks.length);
  });
});

describe('feeds, excerpts and search', () => {
  it('get the picture or the alt text, and the blocks on top, but no code', async () => {
    const code = hex(AWKWARD_CODE);
    const post = await site.author.publish(
      block({ code, alt: 'Dunes %26 sky' }) +
        block({ code, alt: 'A lake', media: { type: 'image', url: picture.source_url } }, paragraph('On top')) +
        paragraph('[shader-canvas preset="mesh" alt="Soft colours"]'),
    );
    const excerpt = 'Dunes &#x26; sky On top Soft colours';
    assert.equal(post.excerpt.rendered.trim(), `<p>${excerpt}</p>`);

    const item = (await site.visit('/feed/')).split('<item>').find((each) => each.includes(`<link>${post.link}<`));
    assert.doesNotMatch(item, /zebrafish|shader-canvas|template/);
    const [, description, content] = /<description><!\[CDATA\[(.*?)\]\]>.*<content:encoded><!\[CDATA\[(.*?)\]\]>/s.exec(
      item,
    );
    assert.equal(description, excerpt);
    assert.match(content, /Dunes &#x26; sky.*<img.*On top.*Soft colours/s);
    assert.deepEqual(
      (await elementsIn(content, 'img')).map(({ src, alt }) => [src, alt]),
      [[picture.source_url, 'A lake']],
    );

    const search = async (word) => (await site.author.rest(`posts?_fields=id&search=${word}`)).map(({ id }) => id);
    assert.deepEqual([await search('dunes'), await search('zebrafish')], [[post.id], []]);
  });
});

for (const theme of ['twentytwentyfour', 'classic']) {
  describe(`with the theme ${theme}`, () => {
    before(() => site.php(`switch_theme('${theme}');`));

    it('a page with no shader has nothing of the plugin', async () => {
      const html = await site.visit((await site.author.publish(paragraph('Only words'))).link);
      assert.match(html, /Only words/);
      assert.doesNotMatch(html, /shader-canvas/);
    });

    it('a page preloads just the chunks that it runs, and has the same layout before the script as after', async () => {
      const media = { type: 'image', url: picture.source_url, width: 60, height: 20 };
      const { link } = await site.author.publish(
        block({ media, layers: [{ preset: 'duotone' }, { preset: 'dither' }], controls: true }, paragraph('On top')) +
          block({ code: hex(AWKWARD_CODE), minHeight: '40px' }) +
          paragraph('Below'),
      );
      // From the first shader's corner, since the theme's web font may move all that follows the title.
      const layout = () =>
        page.$$eval('shader-canvas', (all) => {
          const boxes = [...all, all[1].parentElement.nextElementSibling].map((each) => each.getBoundingClientRect());
          return boxes.map(({ top, width, height }) => [top - boxes[0].top, width, height].map(Math.round));
        });
      await page.setJavaScriptEnabled(false);
      await page.goto(link);
      const early = await layout();
      assert.deepEqual([early[0][2], early[1][2]], [Math.round(early[0][1] / 3), 40]);
      await page.setJavaScriptEnabled(true);

      tab.requests.length = 0;
      await page.goto(link);
      await assertColor(page, [51, 102, 153], 1);
      await page.$eval('shader-canvas', (element) => Object.assign(element, { loading: 'eager' }).ready);
      assert.deepEqual(await layout(), early);
      const preloads = await page.$$eval('link[rel=modulepreload][href*=chunks]', (all) => all.map(({ href }) => href));
      assert.deepEqual(tab.requests.filter((url) => url.includes('/chunks/')).sort(), preloads.sort());
      assert.ok(preloads.some((url) => url.includes('/dither-')));
      const code = await page.$eval('shader-canvas template', (holder) => holder.content.textContent);
      assert.equal(code, AWKWARD_CODE);
    });
  });
}

describe('with the plugin switched off', () => {
  it('a post shows its picture, its video and its inner blocks', async () => {
    const { link } = await site.author.publish(VERSION_1);
    await site.administrator.rest('plugins/shader-canvas/shader-canvas', { status: 'inactive' });
    const found = await elementsIn(
      await site.visit(link),
      '.wp-block-shader-canvas-shader :not(figure), shader-canvas',
    );
    assert.deepEqual(
      found.map(({ tag, src, alt }) => [tag, src, alt]),
      [
        ['img', '/flat.png', 'Salt & "pepper" < 100%'],
        ['h2', undefined, undefined],
        ['video', '/clip.webm', undefined],
      ],
    );
  });
});
