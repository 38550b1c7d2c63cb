import type {Element, Nodes, Root} from 'hast';
import {fromHtml} from 'hast-util-from-html';
import {sanitize, type Schema} from 'hast-util-sanitize';
import {LimitExceeded, type Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {LIMITS} from '../limits.ts';

export const INLINE_TAGS =
  'a abbr b br cite code del dfn em i img ins kbd mark q s samp small span strong sub sup tt u var'.split(
    ' ',
  );
const BLOCK_TAGS =
  'blockquote caption center dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr iframe li ol p pre section summary table tbody td tfoot th thead tr ul'.split(
    ' ',
  );

/** Icons, and Bootstrap's classes that carry meaning and that the site has a look for. */
const CLASSES =
  /^(fa|oi)(-|$)|^badge$|^text-(success|warning|danger|info|primary|secondary|muted)$/;

/** Addresses pass here, because each goes on to the same checks as one written in RST. */
const SCHEMA: Schema = {
  tagNames: [...INLINE_TAGS, ...BLOCK_TAGS],
  strip: ['script', 'style', 'svg', 'template', 'noscript', 'object', 'textarea', 'select'],
  attributes: {
    '*': ['id', ['className', CLASSES]],
    a: ['href', 'name'],
    abbr: ['title'],
    i: ['dataIcon'],
    iframe: [
      [
        'src',
        /^(https?:)?\/\/(www\.youtube(-nocookie)?\.com\/embed|player\.vimeo\.com\/video)\/[\w-]+/,
      ],
    ],
    img: ['src', 'alt'],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan'],
  },
  required: {},
  protocols: {},
  clobber: [],
};

/** Parses HTML and keeps what is only text and structure, with a warning for the rest. */
export function sanitise(page: Page, at: Position, html: string): Root {
  if (html.split('<').length > LIMITS.htmlTags) {
    throw new LimitExceeded(at, `raw HTML has more than ${LIMITS.htmlTags} tags; split it`);
  }
  const tree = fromHtml(html, {fragment: true});
  const before = inventory(tree, at);
  const clean = sanitize(tree, SCHEMA) as Root;
  const after = inventory(clean, at);
  const dropped = [...before]
    .filter(([name, amount]) => amount > (after.get(name) ?? 0))
    .map(([name]) => name);
  if (dropped.length > 0) {
    const remedy = 'check the page, and rebuild what is missing in its own syntax';
    page.warn(at, `raw HTML lost ${dropped.slice(0, 8).join(', ')}; ${remedy}`, 'raw-html');
  }
  return clean;
}

/** How often each tag and attribute occurs. A frame counts only with its address. */
function inventory(
  node: Nodes,
  at: Position,
  counts = new Map<string, number>(),
  depth = 0,
): Map<string, number> {
  if (depth > LIMITS.htmlDepth)
    throw new LimitExceeded(at, `raw HTML nests more than ${LIMITS.htmlDepth} deep; flatten it`);
  for (const name of node.type === 'element' ? namesOf(node) : [])
    counts.set(name, (counts.get(name) ?? 0) + 1);
  if ('children' in node)
    for (const child of node.children) inventory(child, at, counts, depth + 1);
  return counts;
}

/** A colour may be all that carries a meaning, so each is named. Other classes are mostly layout. */
function classesOf(list: string): string[] {
  const colours = list
    .split(',')
    .filter((name) => /^(text|bg)-(?!center|start|end|left|right)/.test(name));
  return [...colours.map((name) => `class="${name}"`), 'class='];
}

function namesOf({tagName, properties}: Element): string[] {
  const kept = Object.keys(properties).filter((name) => String(properties[name]) !== '');
  const attributes = kept.flatMap((name) =>
    name === 'className' ? classesOf(String(properties[name])) : `${name.toLowerCase()}=`,
  );
  return tagName === 'iframe' && !properties.src ? attributes : [`<${tagName}>`, ...attributes];
}
