import {realpathSync} from 'node:fs';
import {InvalidArgumentError} from 'commander';
import {listFiles} from '../content/pages.ts';
import {fromUserFolder} from '../support/paths.ts';
import type {Target} from '../site/target.ts';

/** The content folder that the user named, or else the current one. Refuses one without docs/. */
export function targetFor(content: string | undefined): Target {
  const folder = content === undefined ? process.cwd() : fromUserFolder(content);
  listFiles(folder);
  return {contentFolder: realpathSync(folder), userFolder: fromUserFolder('.')};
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
