import {existsSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {InvalidArgumentError, Option} from 'commander';
import {listFiles} from '../content/pages.ts';
import {ignoredCodeIn, siteFolderOf} from '../site/config-file.ts';
import {shownPath} from '../site/folders.ts';
import type {Target} from '../site/target.ts';
import {fromUserFolder} from '../support/paths.ts';

/**
 * The content folder that the user named, or else that of the config's site, or else the current
 * one. Refuses one without docs/.
 */
export function targetFor(content: string | undefined, config?: string): Target {
  const site = config && siteFolderOf(config);
  const usual = site && existsSync(path.join(site, 'docs')) ? site : process.cwd();
  const folder = content === undefined ? usual : fromUserFolder(content);
  listFiles(folder);
  return {contentFolder: realpathSync(folder), userFolder: fromUserFolder('.'), config};
}

/** Says so if the content folder is a team's site, and the user has not chosen its config. */
export function noteIgnoredCode({contentFolder, userFolder, config}: Target): void {
  const shown = (name: string) => shownPath(path.join(contentFolder, name), userFolder);
  const ignored = config === undefined ? ignoredCodeIn(contentFolder) : [];
  const own = ignored.find((name) => name !== 'src');
  if (ignored.length === 0) return;
  const names = ignored.map((name) => (name === 'src' ? `${shown(name)}/` : shown(name)));
  const remedy = own ? `add --config ${shown(own)}` : 'run "odoo-docs init" there';
  console.error(
    `warning: ignoring ${names.join(' and ')}, as a content folder's code is not run; ` +
      `if you trust it, ${remedy}`,
  );
}

export function configOption(): Option {
  const description = "use a site's own Docusaurus config, and let its pages hold code";
  return new Option('--config <file>', description).argParser((value) => {
    const file = fromUserFolder(value);
    if (statSync(file, {throwIfNoEntry: false})?.isFile()) return realpathSync(file);
    throw new InvalidArgumentError('There is no such file. "odoo-docs init" writes one.');
  });
}

export function parseUrl(value: string): string {
  if (/^https?:\/\//.test(value) && URL.canParse(value)) return value;
  throw new InvalidArgumentError('Give a web address, such as https://docs.example.com.');
}

export function parseBaseUrl(value: string): string {
  if (/^[\w.~/-]*$/.test(value) && !/(^|\/)\.\.?(\/|$)/.test(value)) return value;
  throw new InvalidArgumentError('Give a path of letters, digits and hyphens, such as /docs/.');
}

export function parsePort(value: string): string {
  if (/^\d+$/.test(value) && Number(value) > 0 && Number(value) < 2 ** 16) return value;
  throw new InvalidArgumentError('Give a number from 1 to 65535.');
}
