import path from 'node:path';
import {nameOf} from '../../content/languages.ts';
import type {Page} from '../convert/page.ts';
import {link, paragraph, separated, text} from '../mdx/builders.ts';
import {toctreesOf} from './numbers.ts';
import type {Project} from './project.ts';
import {urlOfPage} from './urls.ts';

/** Keeps the pages that no toctree lists out of the navigation, as Sphinx does. */
export function hideUnlisted(project: Project): void {
  const {home} = project;
  const pages = [...project.pages.values()];
  const listed = new Set(pages.flatMap(toctreesOf).flatMap((toctree) => toctree.pages(project)));
  const included = new Set(pages.flatMap((page) => page.includedFiles));
  // Without any toctree to start from, the site's own list is the only way to the pages.
  const hasNavigation = home !== undefined && toctreesOf(home).length > 0;
  const translations = new Map<Page, [Page, string][]>();

  for (const page of pages.filter((page) => page !== home && !listed.has(page))) {
    // The site takes a name that starts with "_" for a part of other pages, unless it is an orphan.
    if (/(^|\/)_/.test(page.id)) page.frontMatter.orphan = true;
    if (!hasNavigation) continue;
    const [original, language = ''] = originalOf(page, project) ?? [];
    if (original)
      translations.set(original, [...(translations.get(original) ?? []), [page, language]]);
    else if (!page.frontMatter.orphan && !included.has(page.file)) {
      const message =
        'no toctree lists this page, so the navigation leaves it out; list it, or start it with ":orphan:"';
      page.warn({file: page.file, line: 1, column: 1}, message, 'orphan-page');
    }
    page.frontMatter.orphan = true;
  }
  for (const [original, others] of translations) {
    const links = others.map(([page, language]) => [
      link(urlOfPage(original, page), [text(language)]),
    ]);
    original.body.unshift(paragraph(separated(links, () => text('\u00a0·\n'))));
  }
}

/** `terms_fr` and `i18n/terms_fr` translate `terms`. The second value is the language's name. */
function originalOf({name}: Page, project: Project): [Page, string] | undefined {
  const {dir, base} = path.posix.parse(name);
  const [, stem = '', code = ''] = /^(.+)[_.-]([a-z]{2}(?:_[A-Z]{2})?)$/.exec(base) ?? [];
  const original = [stem, `../${stem}`]
    .map((relative) => project.pages.get(path.posix.join(dir, relative)))
    .find(Boolean);
  if (!code || !original) return undefined;
  return nameOf(code) === code ? undefined : [original, nameOf(code)];
}
