import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';

/** Serves on loopback. `handle` gets the URL, the response and the request. */
export async function serve(handle) {
  const server = createServer((request, response) =>
    handle(new URL(request.url, 'http://127.0.0.1'), response, request),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => (server.closeAllConnections(), server.close()),
  };
}

const TYPES = {
  html: 'text/html',
  js: 'text/javascript',
  mjs: 'text/javascript',
  css: 'text/css',
  json: 'application/json',
  svg: 'image/svg+xml',
};

export function reply(response, extension, body) {
  response.setHeader(
    'content-type',
    `${TYPES[extension] ?? 'application/octet-stream'}; charset=utf-8`,
  );
  response.end(body);
}

/** Serves the files of a folder. */
export const serveFolder = (folder) =>
  serve(({ pathname }, response) => {
    const file = path.join(folder, pathname === '/' ? 'index.html' : pathname);
    response.setHeader('cache-control', 'max-age=3600');
    if (existsSync(file)) return reply(response, path.extname(file).slice(1), readFileSync(file));
    response.statusCode = pathname === '/favicon.ico' ? 204 : 404;
    response.end();
  });
