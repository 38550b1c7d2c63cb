import path from 'node:path';
import type {Command} from 'commander';
import {listPageIds} from '../content/pages.ts';
import {fromUserFolder} from '../files/paths.ts';
import {count} from '../problems/wording.ts';
import {runDocusaurus} from '../site/docusaurus.ts';
import {shownPath} from '../site/folders.ts';
import {replaceOutput} from '../site/output.ts';
import {FailedBuild} from '../site/problems.ts';
import {parseBaseUrl, parseUrl, targetFor} from './site-options.ts';

interface BuildOptions {
  outDir?: string;
  baseUrl?: string;
  url?: string;
}

const EXAMPLES = `
Examples:
  odoo-docs build
  odoo-docs build ../handbook --out-dir public --url https://example.com --base-url /handbook/`;

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('Write a content folder as static HTML. Fails on a broken link or anchor.')
    .argument('[content]', 'the folder that holds docs/ (default: the current folder)')
    .option('--out-dir <folder>', 'where to write the site (default: build/ in the content folder)')
    .option(
      '--base-url <path>',
      'the path under which the site is served, such as /docs/',
      parseBaseUrl,
    )
    .option(
      '--url <address>',
      "the site's public address, for its sitemap and canonical links",
      parseUrl,
    )
    .addHelpText('after', EXAMPLES)
    .action(build);
}

async function build(content: string | undefined, {outDir, url, baseUrl}: BuildOptions) {
  const target = {...targetFor(content), url, baseUrl};
  const {contentFolder, userFolder} = target;
  const output = outDir === undefined ? path.join(contentFolder, 'build') : fromUserFolder(outDir);
  const pages = count(listPageIds(contentFolder).length, 'page');
  try {
    await replaceOutput(output, [contentFolder], (draft) => {
      console.log(`Building ${pages}…`);
      return runDocusaurus({command: 'build', options: {outDir: draft}}, target);
    });
    console.log(`Built ${pages} in ${shownPath(output, userFolder)}.`);
  } catch (error) {
    if (!(error instanceof FailedBuild)) throw error;
    console.error(error.message);
    console.error(`${count(error.message.split('\n').length, 'error')}; nothing was written.`);
    process.exitCode = 1;
  }
}
