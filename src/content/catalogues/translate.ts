import {rmSync} from 'node:fs';
import path from 'node:path';
import type {Problem} from '../../support/problem.ts';
import {writeAtomically} from '../../support/write.ts';
import {entryFor, headerFor} from './catalogue.ts';
import type {Catalogue, Entry} from './catalogue.ts';
import {
  catalogueFile,
  listDomains,
  listTemplates,
  readCatalogue,
  SITE_WORDS,
  templateFile,
} from './files.ts';
import {progressOf, type Progress} from './progress.ts';
import {updateEntries, type Domains} from './update.ts';
import {writePo} from './write-po.ts';

export function writeTemplates(contentFolder: string, templates: Domains): void {
  const header = headerFor('', entryFor('', {comments: [MADE_BY_US]}));
  for (const [domain, entries] of templates) {
    save(contentFolder, templateFile(domain), {header, entries});
  }
  for (const file of listTemplates(contentFolder).map(templateFile)) {
    const isStale = ![...templates.keys()].map(templateFile).includes(file);
    const isOurs =
      isStale && readCatalogue(contentFolder, file).header.comments.includes(MADE_BY_US);
    if (isOurs) rmSync(path.join(contentFolder, file));
  }
}

const MADE_BY_US = 'Made from the pages by "odoo-docs translate", which replaces any edit.';

/** Updates or starts a language's catalogues. If any has a part that would be lost, none changes. */
export function updateLanguage(
  contentFolder: string,
  language: string,
  templates: Domains,
): Progress | {problems: Problem[]} {
  const catalogues = new Map(
    listDomains(contentFolder, language).map((domain) => [
      domain,
      readCatalogue(contentFolder, catalogueFile(language, domain)),
    ]),
  );
  const problems = [...catalogues.values()].flatMap((catalogue) => catalogue.problems);
  if (problems.length > 0) return {problems};

  const before = new Map([...catalogues].map(([domain, {entries}]) => [domain, entries]));
  const updated = updateEntries(templates, before);
  // A moved page's translations are written to their new file before they leave the old one.
  const growth = ([domain, {length}]: [string, Entry[]]) =>
    length - (before.get(domain)?.length ?? 0);
  for (const [domain, entries] of [...updated].sort((a, b) => growth(b) - growth(a))) {
    const header = headerFor(language, catalogues.get(domain)?.header);
    save(contentFolder, catalogueFile(language, domain), {header, entries});
  }
  updated.delete(SITE_WORDS);
  return progressOf(language, [...updated.values()].flat());
}

/** A file that says the same is left as it is, however its last editor wrapped it. */
function save(contentFolder: string, file: string, catalogue: Catalogue): void {
  const [known, text] = [readCatalogue(contentFolder, file), writePo(catalogue)];
  if (known.problems.length > 0 || writePo(known) !== text) {
    writeAtomically(path.join(contentFolder, file), text);
  }
}
