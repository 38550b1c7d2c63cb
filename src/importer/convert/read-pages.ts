import {HOME, portableName} from '../../content/addresses.ts';
import type {Problem} from '../../support/problem.ts';
import {LimitExceeded, type Position} from '../rst/index.ts';
import {giveNumbers, toctreesOf} from '../references/numbers.ts';
import {Project} from '../references/project.ts';
import {hideUnlisted} from '../references/unlisted.ts';
import type {Edition, Page} from './page.ts';
import {readPage} from './read-page.ts';

/** For when JavaScript's own limits, on the stack or on arguments, are met before ours. */
const TOO_COMPLEX = 'one of its blocks has too many parts; split it';

interface Pages {
  pages: Page[];
  /** The ids of the pages that could not be read. Each has an error among the problems. */
  refused: string[];
}

/** Reads every page of the checkout. One that is refused does not stop the others. */
export function readPages(
  edition: Edition,
  problems: Problem[],
  onProgress: (done: number, total: number) => void,
): Pages {
  const {checkout} = edition;
  const files = checkout.sources.pages;
  // The site's home page has a fixed name, and Sphinx's may have any.
  const home = files.some(({name}) => name === HOME) ? HOME : checkout.rootDocument;
  const pages = new Map<string, Page>();
  const refused: string[] = [];
  for (const [index, {file, name}] of files.entries()) {
    const id = name === home ? HOME : portableName(name);
    const refuse = (at: Pick<Position, 'file' | 'line'>, fault: string, rule: string) => {
      problems.push({
        file: at.file,
        line: at.line,
        severity: 'error',
        message: `${file} was not converted: ${fault}`,
        rule,
      });
      refused.push(id);
    };
    const source = checkout.readText(file);
    // Windows and macOS cannot tell two names apart by their case.
    const namesake = pages.get(id.toLowerCase());
    try {
      if ('fault' in source) refuse({file, line: 1}, `it ${source.fault}`, source.rule);
      else if (namesake)
        refuse({file, line: 1}, `${namesake.file} has the same address; rename one`, 'page-name');
      else pages.set(id.toLowerCase(), readPage(edition, source, {name, id}));
    } catch (error) {
      if (error instanceof LimitExceeded) refuse(error.at, error.message, 'limit');
      else if (error instanceof RangeError) refuse({file, line: 1}, TOO_COMPLEX, 'limit');
      else throw error;
    }
    onProgress(index + 1, files.length);
  }
  const read = [...pages.values()];
  const included = new Set(read.flatMap((page) => page.includedFiles));
  const copied = new Set(
    read.flatMap((page) => Array.from(page.resources.values(), ({name}) => name)),
  );
  problems.push(
    ...checkout.sources.problems.filter(({file}) => !included.has(file) && !copied.has(file)),
  );
  // Without a title, these are fragments of other pages, or the roots of printed books.
  const isPart = (page: Page) =>
    included.has(page.file) ||
    (page.frontMatter.orphan && page.body.length === toctreesOf(page).length);
  return {pages: read.filter((page) => page.sections.length > 0 || !isPart(page)), refused};
}

/** Between the two passes: settles what follows from the order of the toctrees. */
export function projectOf(pages: Page[], {checkout}: Edition): Project {
  const project = new Project(pages);
  giveNumbers(project, checkout.conf);
  hideUnlisted(project);
  return project;
}
