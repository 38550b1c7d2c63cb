import {spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import path from 'node:path';
import {chromium} from 'playwright-core';
import {ROOT} from './cli.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The path of a Chromium: `CHROMIUM_PATH`, one that is installed, or else one that it installs. */
export function findOrInstallChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  for (const install of [() => undefined, installWithApt, installWithPlaywright]) {
    install();
    const found = findChromium();
    if (found) return found;
  }
  throw new Error('Could not install Chromium; install it, or set CHROMIUM_PATH to a Chrome.');
}

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  // Ubuntu's "chromium-browser" may be only a script that asks for a snap.
  const runs = (file) =>
    process.platform !== 'linux' || spawnSync(file, ['--version']).status === 0;
  return [...onPath, MAC_CHROME, chromium.executablePath()].find(
    (file) => existsSync(file) && runs(file),
  );
}

function installWithApt() {
  if (process.getuid?.() !== 0) return;
  const options = {stdio: 'inherit', env: {...process.env, DEBIAN_FRONTEND: 'noninteractive'}};
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-qq', '--no-install-recommends', 'chromium'], options);
}

function installWithPlaywright() {
  const cli = path.join(ROOT, 'node_modules/playwright-core/cli.js');
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], {stdio: 'inherit'});
}
