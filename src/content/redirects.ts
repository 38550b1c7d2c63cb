import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {decodeText} from '../support/decode.ts';
import type {Problem} from '../support/problem.ts';

/** `from` and `to` are page ids. */
export interface RedirectRule {
  from: string;
  to: string;
  anchor?: string;
  file: string;
  line: number;
}

export interface RedirectRules {
  /** Oldest first: by the version in the file's name, then by line. */
  rules: RedirectRule[];
  problems: Problem[];
}

export interface Destination {
  page: string;
  anchor?: string;
}

/** The redirect files, from the content folder, oldest first. */
export function listRedirectFiles(contentFolder: string): string[] {
  const stat = (file: string) => statSync(path.join(contentFolder, file), {throwIfNoEntry: false});
  const names = stat('redirects')?.isDirectory()
    ? readdirSync(path.join(contentFolder, 'redirects'))
    : [];
  // saas-17.1 comes between 17.0 and 18.0, and a name without a number after them all.
  const version = (name: string) => /\d.*/.exec(name)?.[0] ?? name;
  const versioned = names
    .filter((name) => /^[^.].*\.txt$/i.test(name))
    .sort((a, b) => version(a).localeCompare(version(b), 'en', {numeric: true}))
    .map((name) => `redirects/${name}`);
  return ['redirects.txt', ...versioned].filter((file) => stat(file)?.isFile());
}

export function readRedirects(contentFolder: string): RedirectRules {
  const files = listRedirectFiles(contentFolder).map((file) =>
    parseRedirects(decodeText(readFileSync(path.join(contentFolder, file))).text, file),
  );
  return {
    rules: files.flatMap(({rules}) => rules),
    problems: files.flatMap(({problems}) => problems),
  };
}

/** Reads `old/page.rst new/page.rst  # why` lines. A name with spaces goes in double quotes. */
export function parseRedirects(text: string, file: string): RedirectRules {
  const result: RedirectRules = {rules: [], problems: []};
  for (const [index, content] of text.split('\n').entries()) {
    const words = (content.match(/"[^"]*"\S*|#.*|\S+/g) ?? [])
      .filter((word) => !word.startsWith('#'))
      .map((word) => word.replaceAll('"', ''));
    if (words.length === 0) continue;

    const line = index + 1;
    const [target = '', anchor] = words[1]?.split('#') ?? [];
    const [from, to] = [pageNamed(words[0] ?? ''), pageNamed(target)];
    if (words.length === 2 && from && to) {
      result.rules.push({from, to, ...(anchor && {anchor}), file, line});
    } else {
      const message =
        words.length === 2
          ? `"${words[from ? 1 : 0] ?? ''}" is not a page's path; write it from docs/, as in sales/crm.mdx`
          : 'a rule is two paths; write "old/page.mdx new/page.mdx  # why"';
      result.problems.push({file, line, severity: 'error', message, rule: 'redirect-syntax'});
    }
  }
  return result;
}

function pageNamed(word: string): string | undefined {
  const id = word.replace(/^\.?\/|(\.rst|\.mdx?|\/)$/g, '');
  const isPath = id.split('/').every((part) => !/^\.{0,2}$|[\\:#?\p{Cc}]/u.test(part));
  return isPath ? id : undefined;
}

/**
 * The live page that each old page leads to, with chains flattened. A live page wins over a rule,
 * and of two rules for one page the newest that leads somewhere wins.
 */
export function resolveRedirects(
  rules: readonly RedirectRule[],
  pages: ReadonlySet<string>,
): Map<string, Destination> {
  const rulesFrom = new Map<string, RedirectRule[]>();
  for (const rule of rules) rulesFrom.set(rule.from, [...(rulesFrom.get(rule.from) ?? []), rule]);

  const follow = (start: string): Destination | undefined => {
    const seen = new Set<string>();
    const pending: Destination[] = [{page: start}];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (pages.has(next.page)) return next;
      if (seen.has(next.page)) continue;
      seen.add(next.page);
      for (const {to, anchor = next.anchor} of rulesFrom.get(next.page) ?? []) {
        pending.push({page: to, ...(anchor && {anchor})});
      }
    }
    return undefined;
  };

  const destinations = new Map<string, Destination>();
  for (const from of rulesFrom.keys()) {
    const destination = pages.has(from) ? undefined : follow(from);
    if (destination) destinations.set(from, destination);
  }
  return destinations;
}
