import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {lineFrom, offsetAt} from '../mdx/lines.ts';
import type {Site} from '../checks/site.ts';
import {addressOf} from '../addresses.ts';
import {listRedirectFiles, type Destination, type RedirectRule} from '../redirects.ts';
import {readSettings} from '../settings.ts';
import {decodeText} from '../../support/decode.ts';
import type {Edit} from './edit.ts';
import type {Relocation} from './relocation.ts';

/** Adds a rule for each page that moves, and keeps every older address leading where it did. */
export function redirectEdits(site: Site, {pages, files}: Relocation): Edit[] {
  const textOf = (file: string) => {
    const full = path.join(site.folder, file);
    return existsSync(full) ? decodeText(readFileSync(full)).text : '';
  };
  const lineOf = ({file, line}: RedirectRule) => {
    const start = offsetAt(textOf(file), {line});
    return {start, text: lineFrom(textOf(file), start)};
  };
  const arrivals = new Set(pages.values());

  const repairs = site.redirects.rules.flatMap((rule): Edit[] => {
    // A rule from a new address would be ignored, and one from an old address would compete.
    if (arrivals.has(rule.from) || pages.has(rule.from)) {
      const {start, text} = lineOf(rule);
      const end = Math.min(start + text.length + 1, textOf(rule.file).length);
      return [{file: rule.file, start, end, text: ''}];
    }
    // A chain that ran through a new address would now stop there, at another page.
    const end = arrivals.has(rule.to) ? site.destinations.get(rule.to) : undefined;
    if (!end) return [];
    const page = pages.get(end.page) ?? end.page;
    if (page === rule.to) return [];
    const {start, text} = lineOf(rule);
    const [from = 0, to = 0] =
      /^\s*(?:"[^"]*"|\S)+\s+((?:"[^"]*"|\S)+)/d.exec(text)?.indices?.[1] ?? [];
    const target = spell({page, anchor: end.anchor ?? rule.anchor});
    return [{file: rule.file, start: start + from, end: start + to, text: target}];
  });

  const file = currentFile(site.folder);
  const text = textOf(file);
  const isLastLineRemoved = repairs.some(
    (edit) => edit.file === file && edit.end === text.length && edit.text === '',
  );
  const lineEnd = /[^\n]$/.test(text) && !isLastLineRemoved ? '\n' : '';
  const after = site.directory.after(files);
  const rules = [...pages].flatMap(([from, to]) => {
    const address = site.directory.get(from)?.address ?? '/';
    if (site.pages.get(from)?.isPartial || address === after.get(to)?.address) return [];
    const old = address === addressOf(from) || address === '/' ? from : address.slice(1, -1);
    return `${spell({page: old})} ${spell({page: to})}\n`;
  });
  if (rules.length === 0) return repairs;
  return [...repairs, {file, start: text.length, end: text.length, text: lineEnd + rules.join('')}];
}

/** The file of the folder's own version, or else the newest. */
function currentFile(folder: string): string {
  const {version} = readSettings(folder);
  const files = listRedirectFiles(folder);
  if (version === undefined || files.at(-1) === 'redirects.txt') {
    return files.at(-1) ?? 'redirects/moved.txt';
  }
  return `redirects/${version}.txt`;
}

export function spell({page, anchor}: Destination): string {
  const name = /\s/.test(page) ? `"${page}.mdx"` : `${page}.mdx`;
  return anchor === undefined ? name : `${name}#${anchor}`;
}
