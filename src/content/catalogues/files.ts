// Paths are from the content folder. A domain is gettext's name for a group of pages that share a
// template, `locale/sales.pot`, and a catalogue in each language, `locale/fr/sales.po`.
import {readdirSync, statSync} from 'node:fs';
import path from 'node:path';
import {readResource} from '../compiler/resources.ts';
import {LANGUAGE_CODE} from '../languages.ts';
import {readPo, type ReadCatalogue} from './read-po.ts';

export const LOCALE = 'locale';

/** The domain of the site's own words. */
export const SITE_WORDS = 'odoo-docs';

/** Each top folder of pages is one. Odoo's apps are many, and it has one for each group of them. */
export function domainOf(id: string): string {
  const [top = '', second] = id.split('/');
  const name = top === 'applications' ? (second ?? top) : top;
  // Windows and macOS cannot tell two names apart by their case.
  return name.toLowerCase() === SITE_WORDS ? `${SITE_WORDS}-pages` : name.toLowerCase();
}

export const templateFile = (domain: string) => `${LOCALE}/${domain}.pot`;

export const catalogueFile = (language: string, domain: string) =>
  `${LOCALE}/${language}/${domain}.po`;

function namesIn(folder: string): string[] {
  const isFolder = statSync(folder, {throwIfNoEntry: false})?.isDirectory();
  const names = isFolder ? readdirSync(folder) : [];
  return names.filter((name) => !name.startsWith('.')).sort();
}

const stemsOf = (names: string[], extension: string) =>
  names.filter((name) => name.endsWith(extension)).map((name) => name.slice(0, -extension.length));

export function listTemplates(contentFolder: string): string[] {
  return stemsOf(namesIn(path.join(contentFolder, LOCALE)), '.pot');
}

export function listDomains(contentFolder: string, language: string): string[] {
  return stemsOf(namesIn(path.join(contentFolder, LOCALE, language)), '.po');
}

/** The languages that have a catalogue. */
export function listLanguages(contentFolder: string): string[] {
  return namesIn(path.join(contentFolder, LOCALE)).filter(
    (name) => LANGUAGE_CODE.test(name) && listDomains(contentFolder, name).length > 0,
  );
}

/** One that is missing is empty. */
export function readCatalogue(contentFolder: string, file: string): ReadCatalogue {
  const {bytes, stamp} = readResource(contentFolder, file);
  const catalogue = readPo(bytes ?? '', file);
  if (stamp && !bytes) {
    const message = 'this file cannot be read, or is a link out of the content folder; copy it in';
    catalogue.problems.push({file, line: 1, severity: 'warning', message, rule: 'bad-catalogue'});
  }
  return catalogue;
}
