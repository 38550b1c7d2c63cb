import path from 'node:path';
import {HOME} from '../../content/addresses.ts';
import {plainText} from '../../content/outline.ts';
import {parseDocument, toLines} from '../rst/index.ts';
import {encodingWarnings, type SourceFile} from '../checkout/source-tree.ts';
import {expandInclude} from '../directives/include.ts';
import {shapeOf} from '../directives/index.ts';
import type {DecodedText} from '../../support/decode.ts';
import {paragraph, text} from '../mdx/builders.ts';
import {configure, withPrologAndEpilog} from './configure.ts';
import {takePageFields} from './page-fields.ts';
import {Page, type Edition} from './page.ts';
import {Translator} from '../translation/translator.ts';

/** The first pass over a page: all that can be done without the other pages. */
export function readPage(
  edition: Edition,
  source: SourceFile & DecodedText,
  {name, id}: Pick<Page, 'name' | 'id'>,
): Page {
  const {realPath, stats} = source;
  const page = new Page(edition, {name: source.name, realPath, stats}, name, id);
  const start = {file: source.name, line: 1, column: 1};
  page.problems.push(...encodingWarnings(source));
  if (id !== name && id !== HOME) {
    page.warn(
      start,
      `this name cannot be an address, so the page is at "${page.id}"; rename the file`,
      'page-name',
    );
  }
  page.translator = edition.catalogues && new Translator(page, edition.catalogues.forPage(name));
  const {conf} = edition.checkout;
  configure(page, conf);
  const own = toLines(edition.fillPlaceholders(source.text), source.name);
  const lines = withPrologAndEpilog(own, conf);
  page.document = parseDocument(lines, {
    shapeOf,
    expand: (directive, parents) => expandInclude(page, directive, parents),
    report: page.warn,
  });
  const notes = takePageFields(page, page.document.children, lines);
  page.body = [...notes, ...page.blocks(page.document.children)];
  page.document = undefined;
  page.title = plainText(page.sections[0]?.node ?? paragraph([text(path.posix.basename(name))]));
  return page;
}
