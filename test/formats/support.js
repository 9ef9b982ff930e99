// What the format tests share: folders of files on the test server, and checks of the elements that open them.
import { expect } from '@open-wc/testing';
import { failure, pixel, place, record, script, still } from '../helpers.js';
import { newFolder, png, serve } from '../inputs/files.js';

export * from './parts.js';

/** Serves `files`, by relative path, from a new folder, and gives the folder's URL. */
export async function folder(files) {
  const url = newFolder();
  await Promise.all(Object.entries(files).map(async ([path, body]) => serve(url + path, await body)));
  return url;
}

export const flat = (...color) => png(2, 2, () => color);

/** A 4x4 element for the first of `files`, not yet ready. Its warnings gather in `warnings`. */
export async function open(files, attributes = '', children = '') {
  const url = await folder(files);
  const element = place(still(children, `src="${url}${Object.keys(files)[0]}" ${attributes.replace('@', url)}`));
  return Object.assign(element, { folder: url, warnings: record(element, 'shader-warning') });
}

export const inline = (code, children = '') => place(still(children + script(code)));

export async function expectColor(pending, rgb, x = 0, y = 0) {
  const element = await pending;
  await element.ready;
  expect((await pixel(element, x, y)).slice(0, 3)).to.deep.equal(rgb);
  return element;
}

/** `url` is the end of the error's URL. */
export async function expectError(pending, { message, url, ...members }) {
  const error = await failure(await pending);
  expect(error.name).to.equal('ShaderError');
  if (message) expect(error.message).to.match(message);
  if (url) expect(error.url?.slice(-url.length), error.message).to.equal(url);
  expect(error, error.message).to.include(members);
  return error;
}

export const exported = (value, ...rest) => open({ 'a.json': JSON.stringify(value) }, ...rest);
