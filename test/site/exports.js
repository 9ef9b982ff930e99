// Works the export dialog, and reads back the files that it saves.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from 'mediabunny';

export const BUTTONS = {
  png: 'PNG The picture as it is now.',
  video: 'Video From the start, without sound.',
  zip: 'Zip A folder to upload to any web host.',
};

/** Sets the dialog's fields, by their labels. A choice is given by its text. */
export async function fill(page, fields) {
  await page.bringToFront();
  await page.waitForSelector('dialog[open] .export-fields');
  for (const [label, value] of Object.entries(fields)) {
    await page.$$eval(
      'export-dialog label',
      (labels, name, wanted) => {
        const { control } = labels.find((each) => (each.querySelector('span') ?? each).textContent.trim() === name);
        if (control.options) control.selectedIndex = [...control.options].findIndex(({ text }) => text === wanted);
        else control[control.type === 'checkbox' ? 'checked' : 'value'] = wanted;
        control.dispatchEvent(new Event('change'));
      },
      label,
      value,
    );
  }
}

/** Fills in the fields, presses a button, and resolves to the bytes that it saves. */
export async function save(visitor, page, kind, fields = {}) {
  await fill(page, fields);
  const { path } = await visitor.download(page, BUTTONS[kind]);
  const bytes = readFileSync(path);
  // The next one has the same name.
  rmSync(path);
  return bytes;
}

/** Resolves to a PNG's size, and its RGBA at each `[x, y]` from the top left. */
export const readPng = (page, bytes, points) =>
  page.evaluate(
    async (base64, places) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      const pixels = places.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data]);
      return { size: [image.width, image.height], pixels };
    },
    bytes.toString('base64'),
    points,
  );

/** Decodes every frame in the page, and resolves to its RGB at each `[x, y]`. Seeking a player would be a race. */
async function framesOf(page, track, points) {
  const { description, ...config } = await track.getDecoderConfig();
  const packets = [];
  for await (const { type, microsecondTimestamp, data } of new EncodedPacketSink(track).packets()) {
    packets.push({ type, timestamp: microsecondTimestamp, data: [...data] });
  }
  return page.evaluate(
    async (settings, header, chunks, places) => {
      const all = [];
      const output = (frame) => {
        const canvas = new OffscreenCanvas(frame.displayWidth, frame.displayHeight);
        const context = canvas.getContext('2d', { willReadFrequently: true });
        context.drawImage(frame, 0, 0);
        frame.close();
        all.push(places.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]));
      };
      const decoder = new VideoDecoder({ output, error: reportError });
      decoder.configure({ ...settings, ...(header && { description: new Uint8Array(header) }) });
      for (const chunk of chunks) decoder.decode(new EncodedVideoChunk({ ...chunk, data: new Uint8Array(chunk.data) }));
      await decoder.flush();
      decoder.close();
      return all;
    },
    config,
    description && [...description],
    packets,
    points,
  );
}

export async function readVideo(page, bytes, points) {
  const track = await new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS }).getPrimaryVideoTrack();
  const { packetCount, averagePacketRate } = await track.computePacketStats();
  const facts = {
    size: [await track.getDisplayWidth(), await track.getDisplayHeight()],
    frames: packetCount,
    rate: Math.round(averagePacketRate),
    seconds: Number((await track.computeDuration()).toFixed(2)),
  };
  return { facts, pixels: await framesOf(page, track, points) };
}

/** Compares nested lists of numbers. */
export function assertNear(actual, expected, tolerance) {
  const [got, wanted] = [actual.flat(Infinity), expected.flat(Infinity)];
  const near = got.length === wanted.length && got.every((value, i) => Math.abs(value - wanted[i]) <= tolerance);
  assert.ok(near, `${JSON.stringify(actual)} is not within ${tolerance} of ${JSON.stringify(expected)}`);
}

/** Shows the dialog for a project and the markup of its preview, in which `FILE` stands for the one file's URL. */
export async function showProject(page, project, markup, file = { type: '', bytes: Buffer.alloc(0) }) {
  await page.evaluate(
    async (shown, html, type, base64) => {
      const blob = await (await fetch(`data:${type};base64,${base64}`)).blob();
      const url = URL.createObjectURL(blob);
      document.querySelector('#mine')?.remove();
      document.querySelector('export-dialog dialog').close();
      await new Promise((done) => setTimeout(done));
      document.body.insertAdjacentHTML(
        'afterbegin',
        `<div id="mine" style="background: rgb(60 140 130)">${html.replace('FILE', url)}</div>`,
      );
      const preview = document.querySelector('shader-canvas');
      await preview.ready;
      await document
        .querySelector('export-dialog')
        .show({ project: shown, files: { blob: () => blob, url: () => url }, preview });
    },
    { title: 'Mine', passes: [], uniforms: [], ...project },
    markup,
    file.type,
    file.bytes.toString('base64'),
  );
}
