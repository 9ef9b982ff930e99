// Shadertoy exports built from parts, for tests in a browser and in Node.

/** A `mainImage` whose colour is three comma-separated values from 0 to 255. */
export const shows = (rgb) => `void mainImage(out vec4 o, in vec2 p) { o = vec4(vec3(${rgb}) / 255., 1); }`;

const SAMPLER = { filter: 'linear', wrap: 'clamp', vflip: 'true', srgb: 'false', internal: 'byte' };

export const input = (type, id, filepath, channel = 0, sampler = {}) => ({
  id,
  type,
  filepath,
  channel,
  sampler: { ...SAMPLER, ...sampler },
});

export const tab = (type, name, code, inputs = [], output = undefined) => ({
  type,
  name,
  code,
  inputs,
  outputs: output ? [{ id: output, channel: 0 }] : [],
});

export const image = (code, ...inputs) => tab('image', 'Image', code, inputs, '4dfGRr');

export const shader = (renderpass, info = {}) => ({
  ver: '0.1',
  info: { id: 'Abc123', name: 'Title', ...info },
  renderpass,
});
