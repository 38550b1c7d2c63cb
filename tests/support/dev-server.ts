import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {createServer} from 'node:net';
import {afterAll, vi} from 'vitest';
import {BIN, ROOT, userEnvironment} from './cli.ts';

const running = [];
afterAll(async () => {
  await Promise.all(running.splice(0).map((stop) => stop()));
});

/** Runs `odoo-docs start` until the test file has run. Resolves to `{url, output(), stop()}`. */
export async function startSite(
  contentFolder,
  {bin = BIN, cwd = ROOT, env = {}, args: more = []} = {},
) {
  const port = await freePort();
  const args = [bin, 'start', contentFolder, '--port', String(port), '--no-open', ...more];
  const child = spawn(process.execPath, args, {cwd, env: userEnvironment(env)});
  const closed = once(child, 'close');
  const stop = () => (child.kill(), closed);
  running.push(stop);

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await vi.waitUntil(() => /compiled/i.test(output) || child.exitCode !== null, {timeout: 300_000});
  if (child.exitCode !== null) throw new Error(`The server did not start:\n${output}`);
  return {url: `http://127.0.0.1:${port}/`, output: () => output, stop};
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address();
  await once(server.close(), 'close');
  return port;
}
