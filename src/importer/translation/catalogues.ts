import {po} from 'gettext-parser';
import type {Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import {collapseSpace, type Line} from '../rst/index.ts';
import {encodingWarnings, MISSING, type Checkout} from '../checkout/checkout.ts';

/** Each translation, with its place in the `.po` file, by the English text on one line. */
export type Catalogue = ReadonlyMap<string, Line>;

/** The gettext catalogues of one language, each read when a page first needs it. */
export class Catalogues {
  private readonly folder: string;
  private readonly read = new Map<string, Catalogue | undefined>();

  constructor(
    private readonly checkout: Checkout,
    language: string,
    private readonly problems: Problem[],
  ) {
    const parents = ['locale', 'locales'].flatMap((name) => [
      name,
      `${checkout.pageFolder}/${name}`,
    ]);
    const offered = parents
      .flatMap((parent) => checkout.list(parent))
      .map(({name}) => name)
      .filter((name) => checkout.list(`${name}/LC_MESSAGES`).length > 0);
    const found = offered.find((name) => name.endsWith(`/${language}`));
    if (!found) {
      const languages = [...new Set(offered.map((name) => name.replace(/.*\//, '')))].join(', ');
      throw new Refusal(
        `the checkout has no locale/${language}/LC_MESSAGES; ${languages ? `it has ${languages}` : 'leave --lang out'}`,
      );
    }
    this.folder = `${found}/LC_MESSAGES`;
  }

  /** Odoo has a catalogue for each group of apps; Sphinx has one for each top folder, or each page. */
  forPage(name: string): Catalogue {
    const [top = '', second] = name.split('/');
    const domains = [top === 'applications' ? (second ?? top) : top, name, top];
    for (const domain of domains) {
      if (!this.read.has(domain)) this.read.set(domain, this.load(`${this.folder}/${domain}.po`));
      const catalogue = this.read.get(domain);
      if (catalogue) return catalogue;
    }
    return new Map();
  }

  private load(name: string): Catalogue | undefined {
    const warn = (message: string, rule: string, line = 1) =>
      this.problems.push({file: name, line, severity: 'warning', message, rule});
    const file = this.checkout.readText(name);
    if ('fault' in file) {
      if (file !== MISSING) warn(`this file ${file.fault}`, file.rule);
      return undefined;
    }
    this.problems.push(...encodingWarnings(file));

    const catalogue = new Map<string, Line>();
    for (const {text, line} of splitEntries(file.text)) {
      try {
        for (const {msgid, msgstr, comments} of Object.values(
          po.parse(text).translations[''] ?? {},
        )) {
          const translation = msgstr[0]?.trim();
          if (!msgid || !translation || /\bfuzzy\b/.test(comments?.flag ?? '')) continue;
          catalogue.set(collapseSpace(msgid), {text: translation, file: name, line, column: 1});
        }
      } catch {
        warn(
          'this entry is malformed, so its text stays English; check its quotes',
          'bad-catalogue',
          line,
        );
      }
    }
    return catalogue;
  }
}

/** Entries are parsed one by one, so that each has a line, and a broken one costs only itself. */
function splitEntries(source: string): {text: string; line: number}[] {
  const entries: {text: string; line: number}[] = [];
  let open: {text: string; line: number} | undefined;
  for (const [index, written] of source.split('\n').entries()) {
    const text = written.trim().replace(/^(msg\w+)\s+/, '$1 ');
    if (!text || (text.startsWith('#') && !text.startsWith('#,'))) continue;
    const startsEntry = /^(#|msgctxt|msgid )/.test(text);
    if (!open || (startsEntry && open.line > 0)) entries.push((open = {text: '', line: 0}));
    open.text += `${text}\n`;
    if (text.startsWith('msgstr')) open.line ||= index + 1;
  }
  return entries.map((entry) => ({...entry, line: entry.line || 1}));
}
