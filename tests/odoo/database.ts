import {spawn, spawnSync} from 'node:child_process';
import {randomBytes} from 'node:crypto';
import {once} from 'node:events';
import {existsSync, rmSync} from 'node:fs';
import {createServer} from 'node:net';
import path from 'node:path';
import {afterAll, expect, inject, onTestFinished, vi} from 'vitest';
import {run} from '../support/cli.ts';
import {download} from '../support/example-modules.ts';
import {folderWith, writeFiles} from '../support/folders.ts';

const {bin, python} = inject('odoo');
const [PROGRAM, ...SCRIPT] = [python, bin].filter(Boolean);

/** Compiling a page's assets for the first time can take minutes. */
export const PATIENCE = 300_000;

/** A database with settings, files and a folder of modules of its own, dropped after its suite. */
export function newDatabase({demo}) {
  const name = `odoo_docs_test_${randomBytes(4).toString('hex')}`;
  const [home, custom] = [folderWith(), folderWith()];
  const addons = [path.join(path.dirname(bin), 'addons'), custom].filter(existsSync);
  writeFiles(home, {
    'odoo.conf': `[options]
addons_path = ${addons.join(',')}
data_dir = ${home}
db_name = ${name}
without_demo = ${demo ? 'False' : 'all'}
http_interface = 127.0.0.1
max_cron_threads = 0
limit_time_real = 0
`,
  });
  const env = {ODOO_RC: path.join(home, 'odoo.conf')};
  const odoo = (...args) => run(PROGRAM, [...SCRIPT, ...args], {env});
  afterAll(() => odoo('db', 'drop', name));

  function unpack(folder, parent) {
    const target = path.join(parent, path.basename(folder));
    rmSync(target, {recursive: true, force: true});
    writeFiles(target, download(folder));
    return target;
  }

  /** Installs (`-i`) or updates (`-u`) a module, and expects every one of its tests to pass. */
  async function load(option, folder) {
    const module = path.basename(unpack(folder, custom));
    const tests = ['--test-tags', `/${module}`, '--http-port', await freePort()];
    const {code, output} = await odoo(option, module, '--stop-after-init', ...tests);
    expect(complaints(output)).toBe('');
    expect(code, output.slice(-2000)).toBe(0);
    const {length} = Object.values(download(folder))
      .join()
      .match(/def test_/g);
    expect(output).toContain(`0 failed, 0 error(s) of ${length} tests`);
  }

  /** Runs Python in Odoo's shell, and keeps what it changes. */
  function shell(code) {
    const options = {env: {...process.env, ...env}, input: `${code}\nenv.cr.commit()`};
    const {status, stderr} = spawnSync(PROGRAM, [...SCRIPT, 'shell', '--no-http'], options);
    expect(status, String(stderr)).toBe(0);
  }

  /** Starts a server that lasts for the test, and resolves to its address. */
  async function serve() {
    const port = await freePort();
    const options = {env: {...process.env, ...env}, stdio: ['ignore', 'ignore', 'pipe']};
    const server = spawn(PROGRAM, [...SCRIPT, '--http-port', port], options);
    const closed = once(server, 'close');
    let log = '';
    server.stderr.on('data', (text) => (log += text));
    onTestFinished(async () => {
      server.kill();
      await closed;
      expect(complaints(log)).toBe('');
    });
    await vi.waitUntil(() => log.includes('Registry loaded') || server.exitCode, PATIENCE);
    expect(server.exitCode, log).toBe(null);
    return `http://127.0.0.1:${port}`;
  }

  /** Uploads a module as a zip, without putting it on the addons path. */
  async function deploy(folder, address) {
    const {code, output} = await odoo('deploy', unpack(folder, home), address, '--db', name);
    expect(code, output).toBe(0);
  }

  return {
    name,
    install: (folder) => load('-i', folder),
    update: (folder) => load('-u', folder),
    shell,
    serve,
    deploy,
  };
}

/** Errors, and warnings about our modules: a demo file that fails to load is only a warning. */
function complaints(log) {
  return log
    .split(/^(?=\d{4}-\d\d-\d\d )/m)
    .filter((entry) => /^(\S+ ){3}(ERROR|CRITICAL|WARNING .*lending)/s.test(entry))
    .join('');
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address();
  await once(server.close(), 'close');
  return String(port);
}
