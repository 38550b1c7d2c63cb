import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {appendFileSync} from 'node:fs';
import path from 'node:path';
import {chromium} from 'playwright-core';
import {addressOf, fileOf} from '../src/content/addresses.ts';
import {BIN, median, type Measurement} from './measure.ts';

const PORT = '3947';
const EDITS = 5;

/** The time from saving a page to seeing the change in a browser, under `start`. */
export async function measureLiveEdit(
  content: string,
  page: string,
  env: NodeJS.ProcessEnv,
): Promise<Measurement> {
  const args = [BIN, 'start', content, '--port', PORT, '--no-open'];
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium',
  });
  const server = spawn(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: {...process.env, ...env},
  });
  const stopped = once(server, 'close');
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on(
        'data',
        (text: Buffer) => /compiled/i.test(text.toString()) && resolve(undefined),
      );
      server.on('close', () => reject(new Error('the server did not start')));
    });
    const tab = await browser.newPage();
    tab.setDefaultTimeout(120_000);
    await tab.goto(`http://127.0.0.1:${PORT}${addressOf(page)}`);
    await tab.locator('article h1').waitFor();
    const times = [];
    for (let edit = 1; edit <= EDITS; edit++) {
      await tab.waitForTimeout(2000);
      const start = performance.now();
      appendFileSync(path.join(content, fileOf(page)), `\nLive edit ${edit}.\n`);
      await tab.waitForFunction(
        (text) => document.body.textContent.includes(text),
        `Live edit ${edit}.`,
      );
      times.push((performance.now() - start) / 1000);
    }
    return {seconds: median(times)};
  } finally {
    server.kill();
    await Promise.all([browser.close(), stopped]);
  }
}
