// The start of dist/shader-canvas.js. link.mjs puts CORE and DEPENDENCIES before it, and the core's factory after it.
/* global CORE, DEPENDENCIES */

const factories = {};
const instances = {};
const failures = {};
const fileOf = (path) => path.split('/').pop();

function require(path) {
  const file = fileOf(path);
  if (!instances[file]) factories[file]((instances[file] = {}), require);
  return instances[file];
}

async function download(file) {
  const retry = failures[file] ? `?retry=${failures[file]}` : '';
  try {
    factories[file] ??= (await import(`./chunks/${file}${retry}`)).default;
  } catch (error) {
    failures[file] = (failures[file] ?? 0) + 1;
    throw error;
  }
}

/** Stands for `import()`, and fetches a chunk together with those that it needs. */
require.load = async (path) => {
  const file = fileOf(path);
  if (file !== CORE) await Promise.all([file, ...(DEPENDENCIES[file] ?? [])].map(download));
  return require(file);
};
