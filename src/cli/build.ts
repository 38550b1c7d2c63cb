import path from 'node:path';
import {InvalidArgumentError, type Command} from 'commander';
import {listPageIds} from '../content/pages.ts';
import {readSettings, SETTINGS_FILE} from '../content/settings.ts';
import {buildEdition} from '../site/editions/build.ts';
import {pathOf, type Edition} from '../support/edition.ts';
import type {Languages} from '../site/editions/languages.ts';
import {parseEdition, planSite} from '../site/editions/plan.ts';
import {fromUserFolder} from '../support/paths.ts';
import {count} from '../support/wording.ts';
import {addressFrom, NO_URL, type Address} from '../site/address.ts';
import {readConfig} from '../site/config-file.ts';
import {runDocusaurus} from '../site/docusaurus.ts';
import {shownPath} from '../site/folders.ts';
import {replaceOutput} from '../site/output.ts';
import {FailedBuild} from '../site/failed-build.ts';
import {inLanguage, parseLanguages} from './language-options.ts';
import {configOption, noteIgnoredCode, parseBaseUrl, parseUrl, targetFor} from './site-options.ts';

interface BuildOptions {
  outDir?: string;
  baseUrl?: string;
  url?: string;
  editions?: Edition[];
  lang?: Languages;
  config?: string;
}

const EXAMPLES = `
Several content folders become one site, each under /<version>/ or /<version>/<language>/.

Examples:
  odoo-docs build
  odoo-docs build ../handbook --out-dir public --url https://example.com --base-url /handbook/
  odoo-docs build docs-17 --lang en,fr --out-dir public
  odoo-docs build docs-16 docs-17 docs-17-fr --out-dir public
  odoo-docs build docs-17-fr --out-dir part --editions 16.0,17.0,17.0/fr`;

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('Write content folders as static HTML. Fails on a broken link or anchor.')
    .argument('[content...]', 'the folders that hold docs/ (default: the current folder)')
    .option(
      '--out-dir <folder>',
      'where to write the site (default: build/ in the content folder, or here for editions)',
    )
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
    .option(
      '--editions <list>',
      "all of the site's editions, if others are built elsewhere and merged with these",
      parseEditions,
    )
    .option(
      '--lang <codes>',
      'apply the translations in locale/: fr alone, or en,fr or all as editions',
      parseLanguages,
    )
    .addOption(configOption())
    .addHelpText('after', EXAMPLES)
    .action(build);
}

function parseEditions(list: string, earlier: Edition[] = []): Edition[] {
  const editions = list
    .trim()
    .split(/[\s,]+/)
    .map(parseEdition);
  if (editions.every((edition) => edition !== undefined)) return [...earlier, ...editions];
  throw new InvalidArgumentError('Give versions and languages, such as 16.0,17.0,17.0/fr.');
}

async function build(contents: string[], given: BuildOptions) {
  const options = {
    ...given,
    ...(given.config && overConfig(given, await readConfig(given.config))),
  };
  try {
    const isOneLanguage = options.lang !== 'all' && (options.lang?.length ?? 1) === 1;
    if (contents.length > 1 || options.editions || !isOneLanguage)
      await buildEditions(contents, options);
    else await buildAlone(contents[0], options);
  } catch (error) {
    if (!(error instanceof FailedBuild)) throw error;
    console.error(error.message);
    console.error(`${count(error.message.split('\n').length, 'error')}; nothing was written.`);
    process.exitCode = 1;
  }
}

/** Leaves open what neither says, for the content folders' settings. */
function overConfig(given: Address, configured: Address): Address {
  const {url, baseUrl} = addressFrom(given, configured);
  return (given.url ?? configured.url)
    ? {url, baseUrl}
    : {baseUrl: given.baseUrl ?? configured.baseUrl};
}

async function buildAlone(content: string | undefined, options: BuildOptions) {
  const {outDir, url, baseUrl, config, lang} = options;
  const target = {...inLanguage(targetFor(content, config), lang?.[0]), url, baseUrl};
  noteIgnoredCode(target);
  const {contentFolder, userFolder} = target;
  const output = outDir === undefined ? path.join(contentFolder, 'build') : fromUserFolder(outDir);
  const pages = count(listPageIds(contentFolder).length, 'page');
  await replaceOutput(output, [contentFolder], (draft) => {
    console.log(`Building ${pages}…`);
    return runDocusaurus({command: 'build', options: {outDir: draft}}, target);
  });
  console.log(`Built ${pages} in ${shownPath(output, userFolder)}.`);
  if (!url && !readSettings(contentFolder).url) noteMissingUrl(options);
}

async function buildEditions(contents: string[], options: BuildOptions) {
  const userFolder = fromUserFolder('.');
  const {config} = options;
  const named = contents.length > 0 ? contents : [undefined];
  const targets = named.map((content) => targetFor(content, config));
  targets.forEach(noteIgnoredCode);
  const folders = targets.map(({contentFolder}) => contentFolder);
  const plan = planSite(folders, {...options, userFolder});
  const output = fromUserFolder(options.outDir ?? 'build');
  await replaceOutput(output, folders, async (draft) => {
    for (const {contentFolder, ...edition} of plan.editions) {
      if (contentFolder === undefined) continue;
      const pages = count(listPageIds(contentFolder).length, 'page');
      console.log(`Building ${pathOf(edition)}, ${pages}…`);
      await buildEdition({...edition, contentFolder}, plan, {outDir: draft, userFolder, config});
    }
  });
  const built = plan.editions.filter(({contentFolder}) => contentFolder).length;
  const share = built < plan.editions.length ? `${built} of ` : '';
  const editions = count(plan.editions.length, 'edition');
  console.log(`Built ${share}${editions} in ${shownPath(output, userFolder)}.`);
  if (!options.url && plan.origin === NO_URL) noteMissingUrl(options);
}

function noteMissingUrl({config}: BuildOptions): void {
  const file = config === undefined ? SETTINGS_FILE : path.basename(config);
  console.error(
    `warning: the site has no address, so its canonical links and sitemap name ${NO_URL}; ` +
      `before you publish it, give --url, or set "url" in ${file}`,
  );
}
