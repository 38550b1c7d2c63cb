import path from 'node:path';
import {parseRedirects} from '../../content/redirects.ts';
import type {Problem} from '../../support/problem.ts';
import type {Checkout} from './checkout.ts';
import {encodingWarnings} from './source-tree.ts';

function redirectFiles(checkout: Checkout): string[] {
  return [...checkout.list('.'), ...checkout.list('redirects')]
    .map(({name}) => name)
    .filter((name) => /^redirects(\/[^.].*)?\.txt$/.test(name));
}

/** Each of Odoo's branches adds a redirect file named after itself. */
export function guessVersion(checkout: Checkout): string | undefined {
  const number = (version: string) => Number(version.replace('saas-', ''));
  return redirectFiles(checkout)
    .map((name) => path.posix.basename(name, '.txt'))
    .filter((version) => /^(saas-)?\d+\.\d$/.test(version))
    .sort((a, b) => number(a) - number(b))
    .at(-1);
}

/** The redirect files, by path in the content folder. A malformed rule becomes a comment. */
export function copyRedirects(checkout: Checkout, problems: Problem[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const name of redirectFiles(checkout)) {
    const where = {file: name, line: 1, severity: 'warning'} as const;
    const file = checkout.readText(name);
    if ('fault' in file) {
      problems.push({...where, message: `this file ${file.fault}`, rule: file.rule});
      continue;
    }
    problems.push(...encodingWarnings(file));
    const lines = file.text
      .trimEnd()
      .split('\n')
      .map((line) => line.replace(/[\t\u00a0]/g, ' ').trimEnd());
    for (const problem of parseRedirects(lines.join('\n'), name).problems) {
      problems.push({...problem, severity: 'warning'});
      lines[problem.line - 1] = `# ${lines[problem.line - 1] ?? ''}`;
    }
    files.set(`redirects/${path.posix.basename(name)}`, `${lines.join('\n')}\n`);
  }
  return files;
}
