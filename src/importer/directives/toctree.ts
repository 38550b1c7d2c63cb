import path from 'node:path';
import {matcherOf} from '../checkout/patterns.ts';
import {suffixesOf} from '../checkout/sources.ts';
import type {Line} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {element, link, list, paragraph, strong, text, type Flow} from '../mdx/builders.ts';
import {toctreesOf} from '../references/numbers.ts';
import type {Project} from '../references/project.ts';
import {sphinxPage} from '../references/sphinx-pages.ts';
import {pageNameFrom, urlOfPage} from '../references/urls.ts';
import {findPage} from '../roles/cross-references.ts';
import {splitTarget} from '../roles/role.ts';
import {COMMON, defineDirective, integerOption, type Call} from './directive.ts';

/** A child page, or a web address. */
interface Entry {
  to: Page | string;
  title?: string;
}

export const toctree = defineDirective({
  options: [
    ...COMMON,
    'maxdepth',
    'caption',
    'glob',
    'hidden',
    'includehidden',
    'numbered',
    'titlesonly',
    'reversed',
  ],
  body: 'text',
  run: (call) => {
    const {page, options} = call;
    const depth = integerOption(call, 'maxdepth');
    const caption = page.translatePlain(options.get('caption') ?? '');
    // Odoo's theme hides the toctree of a page that has content, unless the page asks for it.
    const isHidden =
      options.has('hidden') || (page.fields.has('show-content') && !page.fields.has('show-toc'));
    let read: Entry[] | undefined;
    const entriesIn = (project: Project) => (read ??= readEntries(call, project));
    page.landmarks.push({
      kind: 'toctree',
      numberedDepth: options.has('numbered') ? (integerOption(call, 'numbered') ?? Infinity) : 0,
      pages: (project) => entriesIn(project).flatMap(({to}) => (typeof to === 'string' ? [] : to)),
    });
    return page.laterBlocks((project) => {
      const entries = entriesIn(project);
      if (entries.length === 0) return [];
      page.frontMatter.toctree = [
        ...(page.frontMatter.toctree ?? []),
        ...entries.map((entry) => toField(page, entry, caption)),
      ];
      if (isHidden) return [];
      const shown =
        toctreesOf(page).length === 1
          ? element('Toctree', {depth: depth !== undefined && depth > 1 && Math.min(depth, 3)})
          : linkList(page, entries);
      return [paragraph([strong(text(caption))]), shown];
    });
  },
});

function readEntries({page, content, options}: Call, project: Project): Entry[] {
  const listed = new Set<Page | string>([page]);
  const entries = content
    .filter((line) => line.text)
    .flatMap((line) =>
      options.has('glob') && /^[^<]*[*?[]/.test(line.text)
        ? matching(page, project, line)
        : named(page, project, line),
    )
    .filter(({to}) => !listed.has(to) && listed.add(to));
  return options.has('reversed') ? entries.reverse() : entries;
}

function named(page: Page, project: Project, line: Line): Entry[] {
  const {title, target} = splitTarget(line.text.trim());
  // These are Sphinx's own pages, which the sidebar and the search replace.
  if ((target === 'self' || sphinxPage(target)) && !project.pages.has(pageNameFrom(page, target)))
    return [];
  const isAddress = /^https?:\/\//.test(target) && URL.canParse(target);
  const to = isAddress ? target : findPage(page, project, line, withoutSuffix(page, target));
  return to ? [{to, title: title && page.translatePlain(title)}] : [];
}

function withoutSuffix(page: Page, target: string): string {
  const suffix = suffixesOf(page.edition.checkout.conf).find((end) => target.endsWith(end));
  return suffix ? target.slice(0, -suffix.length) : target;
}

function matching(page: Page, project: Project, line: Line): Entry[] {
  const pattern = pageNameFrom(page, line.text.trim());
  const matches = matcherOf(pattern);
  const found = [...project.pages.keys()].filter((name) => matches(name)).sort();
  if (found.length === 0)
    page.warn(line, `"${line.text.trim()}" matches no page; correct or remove it`, 'unknown-page');
  return found.flatMap((name) => project.pages.get(name) ?? []).map((to) => ({to}));
}

function toField(page: Page, {to, title}: Entry, group: string) {
  const where =
    typeof to === 'string'
      ? to
      : path.posix.relative(path.posix.dirname(`/${page.id}`), `/${to.id}`);
  return title || group ? {path: where, ...(title && {title}), ...(group && {group})} : where;
}

/** `<Toctree />` shows all of a page's children, so a page with several toctrees spells each out. */
function linkList(page: Page, entries: Entry[]): Flow {
  const links = entries.map(({to, title}) =>
    typeof to === 'string'
      ? link(to, [text(title ?? to)])
      : link(urlOfPage(page, to), [text(title ?? to.title)]),
  );
  return list(links.map((entry) => [paragraph([entry])]));
}
