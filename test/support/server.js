// A static server on the loopback interface, on a port that the system picks.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { lookup } from 'mrmime';
import sirv from 'sirv';

function typeOf(path) {
  const type = lookup(extname(path) || '.html') ?? (path.endsWith('.glsl') ? 'text/plain' : 'application/octet-stream');
  return type === 'text/html' ? `${type}; charset=utf-8` : type;
}

/** Answers from the first of `mounts` that has the file. */
function serveMounted([mount, ...others], request, response, url = request.url) {
  if (!mount) return response.writeHead(404).end('Not found');
  const [prefix, folder] = mount;
  const next = () => serveMounted(others, request, response, url);
  if (!url.startsWith(prefix)) return next();
  request.url = url.slice(prefix.length - 1);
  // `dev` looks for the file at each request, since tests write files while the server runs.
  sirv(folder, { dev: true })(request, response, next);
}

/**
 * - `routes` maps a path to a body, to `{ body, status, headers }` or to `(request, response) => void`. It is read at
 *   each request, so a test can change it.
 * - `mounts` maps a prefix such as `/dist/` to a folder.
 * - `headers` go on every response.
 */
export async function serve({ routes = {}, mounts = {}, headers = {} } = {}) {
  const requests = [];

  async function answer(request, response) {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    requests.push(request.url);
    response.setHeader('Content-Type', typeOf(path));
    response.setHeaders(new Map(Object.entries(headers)));
    const route = routes[path];
    if (route == null) return serveMounted(Object.entries(mounts), request, response);
    if (typeof route === 'function') return route(request, response);
    const reply = typeof route === 'string' || ArrayBuffer.isView(route) ? { body: route } : route;
    response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error) => response.destroy(error));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    routes,
    requests,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
