import {textOf, type Position} from '../rst/index.ts';
import {readIncluded} from '../convert/files.ts';
import type {Page} from '../convert/page.ts';
import {htmlToBlocks, htmlToPhrasing} from '../html/to-mdast.ts';
import {comment, text, type Phrasing} from '../mdx/builders.ts';
import {defineDirective} from './directive.ts';

const isHtml = (formats: string) => formats.toLowerCase().split(/\s+/).includes('html');

/** HTML is sanitised. Content for other formats stays in the page as a comment. */
export const raw = defineDirective({
  argument: 'required',
  options: ['file', 'url', 'encoding', 'class'],
  body: 'text',
  run: ({page, at, value, options, content, source}) => {
    if (options.has('url')) {
      page.warn(
        at,
        '":url:" is never fetched; save the file in the checkout, and use ":file:"',
        'remote-file',
      );
    }
    if (!isHtml(value) || options.has('url')) return comment(textOf(source).trimEnd());
    const file = options.get('file');
    return htmlToBlocks(
      page,
      at,
      file ? (readIncluded(page, at, file)?.text ?? '') : textOf(content),
    );
  },
});

export function rawInline(page: Page, at: Position, formats: string, value: string): Phrasing[] {
  if (isHtml(formats)) return htmlToPhrasing(page, at, value);
  if (formats) return [];
  page.warn(
    at,
    'this raw role has no format, so it is shown as text; give it ":format: html"',
    'bad-role',
  );
  return [text(value)];
}
