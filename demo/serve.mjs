// `npm start`: writes the site to _site/ and serves it on the loopback interface, on PORT or else a free port.
import { createServer } from 'node:http';
import sirv from 'sirv';
import { stop } from '../scripts/shell.mjs';
import { SITE, writeSite } from './build/site.mjs';

const HOST = '127.0.0.1';
/** Tried first, because a browser keeps the playground's drafts apart by port. */
const USUAL_PORT = 7423;

await writeSite(SITE);

/** Any origin may read, so that a page of your own can use the module script and the sample files from here. */
const setHeaders = (response) => response.setHeader('Access-Control-Allow-Origin', '*');
const server = createServer(sirv(SITE, { dev: true, etag: true, setHeaders }));

const { PORT } = process.env;
const port = Number(PORT || USUAL_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) stop(`PORT is "${PORT}", which is not a port.`);
server.on('listening', () => console.log(`The site is at http://${HOST}:${server.address().port}/`));
server.on('error', ({ code }) => {
  if (PORT || code !== 'EADDRINUSE') stop(`Cannot listen on port ${port} (${code}). Set PORT to another.`);
  server.listen(0, HOST);
});
server.listen(port, HOST);
