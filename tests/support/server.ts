import {once} from 'node:events';
import {readFileSync, statSync} from 'node:fs';
import {createServer} from 'node:http';
import path from 'node:path';
import {contentType} from 'mime-types';
import {afterAll} from 'vitest';

const servers = [];
afterAll(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/**
 * Serves `folder` as a plain static host does: files, a folder's index.html, and 404.html.
 * Resolves to the site's address, which ends in `baseUrl`. Stops after the test file has run.
 */
export async function serve(folder, baseUrl = '/') {
  const server = createServer((request, response) => {
    const {pathname, search} = new URL(request.url, 'http://localhost');
    const send = (status, file) =>
      response
        .writeHead(status, {'content-type': contentType(path.extname(file)) || 'text/plain'})
        .end(readFileSync(file));
    const stat = (file) => statSync(file, {throwIfNoEntry: false});

    if (!pathname.startsWith(baseUrl)) return response.writeHead(404).end();
    const file = path.join(
      folder,
      path.join('/', decodeURIComponent(pathname.slice(baseUrl.length))),
    );
    const [index, notFound] = [path.join(file, 'index.html'), path.join(folder, '404.html')];
    if (stat(file)?.isFile()) return send(200, file);
    if (stat(file) && !pathname.endsWith('/')) {
      return response.writeHead(301, {location: `${pathname}/${search}`}).end();
    }
    if (stat(index)?.isFile()) return send(200, index);
    return stat(notFound) ? send(404, notFound) : response.writeHead(404).end();
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}${baseUrl}`;
}
