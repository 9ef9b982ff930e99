// Lets the input tests serve files that they make, take screenshots, and send input events as the system would.

const files = new Map();

async function store(context) {
  const parts = [];
  for await (const part of context.req) parts.push(part);
  files.set(context.path, { body: Buffer.concat(parts), ...context.query, requests: 0 });
  context.status = 204;
}

/** Sends the body again and again, as a radio station does. */
function streamForever(context, file) {
  context.respond = false;
  context.res.writeHead(200, { 'content-type': file.type });
  context.res.write(file.body);
  const timer = setInterval(() => context.res.write(file.body.subarray(44)), 100);
  context.res.on('close', () => clearInterval(timer));
}

function send(context, file) {
  file.requests++;
  if (file.endless) return streamForever(context, file);
  const { length } = file.body;
  const [range, from, to] = /^bytes=(\d+)-(\d*)/.exec(context.get('range')) ?? [];
  context.body = range ? file.body.subarray(Number(from), to ? Number(to) + 1 : length) : file.body;
  context.set({ 'content-type': file.type, 'cache-control': 'no-store', 'accept-ranges': 'bytes' });
  if (file.cors) context.set('access-control-allow-origin', '*');
  if (!range) return;
  context.status = 206;
  context.set('content-range', `bytes ${from}-${Number(from) + context.body.length - 1}/${length}`);
}

export const middleware = [
  async (context, next) => {
    if (!context.path.startsWith('/input-files/')) return next();
    const file = files.get(context.path);
    if (context.method === 'PUT') await store(context);
    else if (!file) context.status = 404;
    else if ('requests' in context.query) context.body = String(file.requests);
    else send(context, file);
  },
];

const sessions = new WeakMap();

export default [
  {
    name: 'inputs-screenshot',
    async executeCommand({ command, session }) {
      if (command !== 'inputs-screenshot') return undefined;
      return session.browser.getPage(session.id).screenshot({ encoding: 'base64', captureBeyondViewport: false });
    },
  },
  {
    name: 'inputs-dispatch',
    async executeCommand({ command, payload, session }) {
      if (command !== 'inputs-dispatch') return undefined;
      const page = session.browser.getPage(session.id);
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      await sessions.get(page).send(payload.method, payload.params);
      return true;
    },
  },
];
