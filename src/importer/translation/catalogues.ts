import {readFileSync} from 'node:fs';
import path from 'node:path';
import {hasTranslation, type Entry} from '../../content/catalogues/catalogue.ts';
import {readPo} from '../../content/catalogues/read-po.ts';
import {LANGUAGE_CODE} from '../../content/languages.ts';
import type {Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import type {Checkout} from '../checkout/checkout.ts';
import {LIMITS} from '../limits.ts';
import {collapseSpace} from '../rst/index.ts';

/** One of the checkout's `.po` files. */
export interface SourceCatalogue {
  file: string;
  header: Entry;
  /** Those with a translation, by the English text on one line. */
  entries: ReadonlyMap<string, Entry>;
}

/** Sphinx keeps the words of its themes here. */
const THEME_DOMAIN = 'sphinx';

/** The folder of each language's catalogues. */
export function languagesIn(checkout: Checkout): Map<string, string> {
  const named = ['locale', 'locales'];
  const besidePages = [...checkout.conf.list('locale_dirs'), ...named];
  const parents = [
    ...besidePages.map((name) => path.posix.join(checkout.pageFolder, name)),
    ...named,
  ];
  const languages = new Map<string, string>();
  for (const {name} of parents.flatMap((parent) => checkout.list(parent))) {
    const [language, folder] = [path.posix.basename(name), `${name}/LC_MESSAGES`];
    const isNew = LANGUAGE_CODE.test(language) && !languages.has(language);
    if (isNew && checkout.list(folder).length > 0) languages.set(language, folder);
  }
  return languages;
}

/** The gettext catalogues of one language, each read when a page first needs it. */
export class Catalogues {
  /** Whether fuzzy and faulty translations are given too, to be carried over and not shown. */
  includesDoubtful = false;
  private readonly folder: string;
  private readonly domains: string[];
  private readonly whole?: string;
  private readonly read = new Map<string, SourceCatalogue | undefined>();

  constructor(
    private readonly checkout: Checkout,
    language: string,
    private readonly problems: Problem[],
  ) {
    const languages = languagesIn(checkout);
    const folder = languages.get(language);
    if (!folder) {
      const others = languages.size > 0 ? `it has ${[...languages.keys()].join(', ')}` : 'nor any';
      throw new Refusal(
        `the checkout has no locale/${language}/LC_MESSAGES; ${others}. If its pages are written ` +
          `in that language, leave the option out, and set "language" in conf.py or odoo-docs.json`,
      );
    }
    this.folder = folder;
    this.domains = this.filesIn(folder)
      .filter((file) => file.endsWith('.po'))
      .map((file) => file.slice(`${folder}/`.length, -'.po'.length));
    this.whole = this.wholeDomain();
  }

  /**
   * Odoo has a catalogue for each group of apps. Sphinx has one for each top folder, for each
   * page, or for the whole project under any name.
   */
  forPage(name: string): SourceCatalogue | undefined {
    const [top = '', second] = name.split('/');
    const domain =
      [top === 'applications' ? (second ?? top) : top, name, top].find((candidate) =>
        this.domains.includes(candidate),
      ) ?? this.whole;
    if (domain === undefined) return undefined;
    if (!this.read.has(domain)) this.read.set(domain, this.load(this.fileOf(domain)));
    return this.read.get(domain);
  }

  /** Call it once every page has been read. */
  reportUnread(): void {
    for (const domain of this.domains) {
      if (domain === THEME_DOMAIN || this.read.has(domain)) continue;
      const message = `no page or folder is called "${domain}", so these translations are not used; rename or remove the file`;
      const file = this.fileOf(domain);
      this.problems.push({file, line: 1, severity: 'warning', message, rule: 'unused-catalogue'});
    }
  }

  /** The one that conf.py names, or else the only one, unless that is some page's or folder's. */
  private wholeDomain(): string | undefined {
    const named = this.checkout.conf.get('gettext_compact');
    if (typeof named === 'string' && this.domains.includes(named)) return named;
    const [only, ...others] = this.domains.filter((domain) => domain !== THEME_DOMAIN);
    if (only === undefined || others.length > 0) return undefined;
    const {checkout} = this;
    const isTaken = [only, `applications/${only}`]
      .map((name) => `${checkout.pageFolder}/${name}`)
      .some((name) => checkout.list(name).length > 0 || 'name' in checkout.find(`${name}.rst`));
    return isTaken ? undefined : only;
  }

  private fileOf(domain: string): string {
    return `${this.folder}/${domain}.po`;
  }

  private filesIn(folder: string): string[] {
    return this.checkout
      .list(folder)
      .flatMap(({name, isFolder}) => (isFolder ? this.filesIn(name) : name));
  }

  private load(file: string): SourceCatalogue | undefined {
    const found = this.checkout.find(file, LIMITS.textBytes);
    if ('fault' in found) {
      const message = `this file ${found.fault}`;
      this.problems.push({file, line: 1, severity: 'warning', message, rule: found.rule});
      return undefined;
    }
    const {header, entries, problems} = readPo(readFileSync(found.realPath), file);
    for (const problem of problems) this.problems.push(problem);
    const usable = entries.filter(
      (entry) => hasTranslation(entry) && !entry.isObsolete && entry.context === undefined,
    );
    return {file, header, entries: new Map(usable.map((it) => [collapseSpace(it.id), it]))};
  }
}
