import type {Code, Definition, Image, Link} from 'mdast';
import type {MdxFlowExpression, MdxjsEsm, MdxTextExpression} from 'mdast-util-mdx';
import {isExternal} from '../addresses.ts';
import {parseFenceOptions, type FenceOptions} from '../code-fence.ts';
import {propsOf, type JsxElement} from '../plain-data.ts';
import {ELEMENTS, endOf, placeOf, startOf, type Document} from './document.ts';
import {lineFrom, placeAt, type Place} from './lines.ts';
import type {Span} from './source-marks.ts';

/** A place where a page names another page or a file. */
export interface Reference extends Place, Pick<FenceOptions, 'from' | 'to'> {
  kind: 'link' | 'picture' | 'embed' | 'import';
  url: string;
  /** Where the address is spelt, without the quotes or brackets around it. */
  span: Span;
  notation: 'markdown' | 'bracketed' | 'prop' | 'fence' | 'code';
}

/** The props that name a file to show, as on `<video>`, `<source>` and `<object>`. */
export const FILE_PROPS = ['src', 'poster', 'data'];

export function referencesOf(page: Document): Reference[] {
  const pictured = new Set(page.all('imageReference').map(({identifier}) => identifier));
  const isPicture = (node: Link | Image | Definition) =>
    node.type === 'image' || (node.type === 'definition' && pictured.has(node.identifier));
  return [
    ...inFrontMatter(page),
    ...page
      .all('link', 'image', 'definition')
      .map((node) => inMarkdown(node, isPicture(node) ? 'picture' : 'link', page.text)),
    ...page.all(...ELEMENTS).flatMap((node) => inProps(node, page.text)),
    ...page.all('code').flatMap((node) => inFence(node, page.text)),
    ...page
      .all('mdxjsEsm', 'mdxFlowExpression', 'mdxTextExpression', ...ELEMENTS)
      .flatMap((node) => inCode(node, page.text)),
  ].filter(({kind, url}) => kind === 'embed' || !isExternal(url) || !isWellFormed(url));
}

export const isHtml = (name: string | null) => /^[a-z]/.test(name ?? '');

const isWellFormed = (url: string) => URL.canParse(url, 'https://localhost');

function inFrontMatter({frontMatter: {image}, text}: Document): Reference[] {
  if (!image?.startsWith('.')) return [];
  const start = text.indexOf(image, text.search(/^image *:/m));
  const span = {start, end: start + image.length};
  return start < 0
    ? []
    : [{...placeAt(text, start), kind: 'picture', url: image, span, notation: 'prop'}];
}

function inMarkdown(
  node: Link | Image | Definition,
  kind: Reference['kind'],
  text: string,
): Reference {
  const {start, end} = node.data?.destination ?? {start: endOf(node), end: endOf(node)};
  const found = {...placeOf(node), kind, url: node.url};
  return text[start] === '<'
    ? {...found, notation: 'bracketed', span: {start: start + 1, end: end - 1}}
    : {...found, notation: 'markdown', span: {start, end}};
}

function inProps(element: JsxElement, text: string): Reference[] {
  const props = propsOf(element);
  // Elsewhere than on a link, `href` names a part of a drawing.
  const named = element.name === 'a' ? ['href'] : isHtml(element.name) ? FILE_PROPS : [];
  return element.attributes.flatMap((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute' || !named.includes(attribute.name)) return [];
    const url = props[attribute.name];
    const source = text.slice(startOf(attribute), endOf(attribute));
    const span = quotedIn(source, /(["'`])(.*)\1/ds, startOf(attribute));
    if (typeof url !== 'string' || !span) return [];
    const kind = attribute.name === 'href' ? 'link' : 'picture';
    return [{...placeOf(attribute), kind, url, span, notation: 'prop'}];
  });
}

function inFence(node: Code, text: string): Reference[] {
  const {file, from, to} = parseFenceOptions(node.meta);
  if (file === undefined) return [];
  const start = startOf(node);
  const span = quotedIn(lineFrom(text, start), /\sfile=(["'])(.*?)\1(?=\s|$)/d, start);
  return span
    ? [{...placeOf(node), kind: 'embed', url: file, from, to, span, notation: 'fence'}]
    : [];
}

const IMPORT =
  /\b(?:from|import|require)\s*\(?\s*(['"])(?:[^'"\n]*!)?((?:\.\.?|@site\/docs)\/[^'"\n]*)\1/dg;

/** The files under docs/ that a page imports or requires. */
function inCode(
  node: JsxElement | MdxjsEsm | MdxFlowExpression | MdxTextExpression,
  text: string,
): Reference[] {
  const isCode = ({value}: JsxElement['attributes'][number]) => typeof value === 'object';
  const parts =
    'attributes' in node
      ? node.attributes.filter(isCode)
      : node.data?.estree?.body.length
        ? [node]
        : [];
  return parts.flatMap((part) =>
    Array.from(
      text.slice(startOf(part), endOf(part)).matchAll(IMPORT),
      ({2: url = '', indices}) => {
        const start = startOf(part) + (indices?.[2]?.[0] ?? 0);
        return {
          ...placeAt(text, start),
          kind: 'import',
          url,
          span: {start, end: start + url.length},
          notation: 'code',
        };
      },
    ),
  );
}

/** The span of the pattern's second group; its first is the quote. */
function quotedIn(source: string, pattern: RegExp, offset: number): Span | undefined {
  const range = pattern.exec(source)?.indices?.[2];
  return range && {start: offset + range[0], end: offset + range[1]};
}
