import path from 'node:path';
import {plainText} from '../../content/outline.ts';
import {parseDocument, textOf, toLines, type Block} from '../rst/index.ts';
import {encodingWarnings, type SourceFile} from '../checkout/checkout.ts';
import {expandInclude} from '../directives/include.ts';
import {shapeOf} from '../directives/index.ts';
import type {DecodedText} from '../../support/decode.ts';
import {paragraph, text} from '../mdx/builders.ts';
import {Page, type Edition} from './page.ts';
import {Translator} from '../translation/translator.ts';

/** Fields that tell Sphinx or Odoo's theme how to show the page, and are no part of its text. */
const PAGE_FIELDS = new Set([
  'nosearch',
  'no-search',
  'orphan',
  'hide-page-toc',
  'show-content',
  'show-toc',
  'tocdepth',
  'nocomments',
  'code-column',
  'custom-css',
  'custom-js',
  'banner',
  'classes',
  'types',
]);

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
  if (page.id !== name) {
    page.warn(
      start,
      `this name cannot be an address, so the page is at "${page.id}"; rename the file`,
      'page-name',
    );
  }
  page.translator = edition.catalogues && new Translator(page, edition.catalogues.forPage(name));
  page.document = parseDocument(toLines(edition.fillPlaceholders(source.text), source.name), {
    shapeOf,
    expand: (directive, parents) => expandInclude(page, directive, parents),
    report: page.warn,
  });
  takePageFields(page, page.document.children);
  page.body = page.blocks(page.document.children);
  page.document = undefined;
  page.title = plainText(page.sections[0]?.node ?? paragraph([text(path.posix.basename(name))]));
  return page;
}

function takePageFields(page: Page, blocks: Block[]): void {
  const first = blocks.find(({type}) => !['comment', 'target', 'substitution'].includes(type));
  if (first?.type !== 'fieldList') return;
  for (const {name} of first.items) {
    const field = textOf(name);
    page.fields.add(field);
    if (name[0] && field.startsWith('custom-')) {
      const message = `"${field}" belongs to Odoo's Sphinx theme and was left out; rebuild its effect as a component`;
      page.warn(name[0], message, 'theme-field');
    }
  }
  first.items = first.items.filter(({name}) => !PAGE_FIELDS.has(textOf(name)));
  if (first.items.length === 0) blocks.splice(blocks.indexOf(first), 1);

  const {fields, frontMatter} = page;
  if (fields.has('nosearch') || fields.has('no-search')) frontMatter.nosearch = true;
  if (fields.has('orphan')) frontMatter.orphan = true;
  if (fields.has('hide-page-toc')) frontMatter.hide_table_of_contents = true;
}
