import {chromium} from 'playwright-core';
import {afterAll, onTestFinished} from 'vitest';
import {findOrInstallChromium} from './chromium.ts';

let browser;
afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
});

/**
 * A tab with a profile of its own, closed after the test. `options` are those of Playwright's
 * `newContext`. `page.errors` gathers what the page throws or logs as an error.
 */
export async function newPage(options = {}) {
  browser ??= chromium.launch({executablePath: findOrInstallChromium()});
  const context = await (await browser).newContext(options);
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' && errors.push(`${message.text()} at ${message.location().url}`),
  );
  return Object.assign(page, {errors});
}

/** Opens an address in a new tab, and waits until the page answers clicks. */
export async function openPage(url, options = {}) {
  const page = await newPage(options);
  await page.goto(url);
  if (options.javaScriptEnabled !== false) await hydrated(page);
  return page;
}

export function hydrated(page) {
  return page.waitForSelector('html[data-has-hydrated="true"]', {state: 'attached'});
}
