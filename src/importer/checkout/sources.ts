import path from 'node:path';
import type {Problem} from '../../support/problem.ts';
import type {Conf} from '../conf/conf.ts';
import {isDictionary} from '../conf/values.ts';
import type {Checkout} from './checkout.ts';
import {matcherOf} from './patterns.ts';

export const NOT_SOURCES = /^(\.|node_modules$|_build$|venv$)/;

const MARKDOWN = /\.(md|markdown|mdx|myst)$/i;
const OTHER_FORMATS = /\.(ipynb|rest|adoc|asciidoc)$/i;
/** These speak to the repository's visitors, not to the site's. */
const ABOUT_THE_REPOSITORY = /^[A-Z_-]+\.md$/;

/** The endings of the files that are pages in reStructuredText. */
export function suffixesOf(conf: Conf): string[] {
  const setting = conf.get('source_suffix');
  const given = isDictionary(setting)
    ? Object.keys(setting).filter(
        (suffix) => (setting[suffix] ?? 'restructuredtext') === 'restructuredtext',
      )
    : conf.list('source_suffix');
  const suffixes = given.filter((suffix) => !MARKDOWN.test(suffix) && suffix !== '.ipynb');
  return suffixes.length > 0 ? suffixes : ['.rst'];
}

export interface Sources {
  /** Each file that is a page, with Sphinx's name for it. */
  pages: {file: string; name: string}[];
  /** Chiefly a warning for each other file that may have been meant as one. */
  problems: Problem[];
}

export function listSources(checkout: Checkout): Sources {
  const suffixes = suffixesOf(checkout.conf);
  const isWanted = filterOf(checkout);
  const sources: Sources = {pages: [], problems: []};
  const visit = (folder: string) => {
    for (const {name: file, isFolder} of checkout.list(folder)) {
      const name = checkout.pageFolder === '.' ? file : file.slice(checkout.pageFolder.length + 1);
      if (NOT_SOURCES.test(path.posix.basename(file)) || !isWanted(name, isFolder)) continue;
      const suffix = suffixes.find((end) => file.toLowerCase().endsWith(end.toLowerCase()));
      const warn = (message: string | undefined, rule: string) => {
        if (message) sources.problems.push({file, line: 1, severity: 'warning', message, rule});
      };
      if (isFolder) visit(file);
      else if (!suffix) warn(whyLeftOut(checkout, file), 'left-out');
      else {
        sources.pages.push({file, name: name.slice(0, -suffix.length).normalize()});
        const remedy = `end its name with "${suffix}"`;
        if (!file.endsWith(suffix))
          warn(`this page was converted, but Sphinx skips it; ${remedy}`, 'page-name');
      }
    }
  };
  visit(checkout.pageFolder);
  return sources;
}

function filterOf(checkout: Checkout): (name: string, isFolder: boolean) => boolean {
  const {conf, pageFolder} = checkout;
  const assets = ['templates_path', 'html_static_path', 'html_extra_path']
    .flatMap((setting) => checkout.foldersIn(setting))
    .map((folder) => path.posix.relative(`/${pageFolder}`, `/${folder}`));
  const excluded = conf.list('exclude_patterns').map(matcherOf);
  const included = conf.list('include_patterns').map(matcherOf);
  return (name, isFolder) =>
    !assets.includes(name) &&
    !excluded.some((matches) => matches(name)) &&
    (isFolder || included.length === 0 || included.some((matches) => matches(name)));
}

function whyLeftOut(checkout: Checkout, file: string): string | undefined {
  if (MARKDOWN.test(file)) {
    if (ABOUT_THE_REPOSITORY.test(file)) return undefined;
    return 'this Markdown page was left out, as only reStructuredText is converted; copy it into docs/, and run check';
  }
  if (OTHER_FORMATS.test(file) || /\.rst$/i.test(file))
    return 'this file was left out, as it is no page by "source_suffix"; convert or rename it, or exclude it in conf.py';
  // Such links can loop, and would mostly repeat pages.
  if (!path.posix.extname(file) && checkout.list(file).length > 0)
    return 'this link to a folder was not followed; move the folder here, if it holds pages';
  return undefined;
}
