import type {PageElement, PageNode} from '../../../content/compiler/compiled-page.ts';
import type {Section} from '../../../search/format.ts';

export interface PageText {
  sections: Section[];
  links: {href: string; text: string}[];
  abbreviations: [short: string, long: string][];
}

/** Any other element parts the words before it from those in it. */
const INLINE = new Set(
  'a abbr b cite code del dfn em i kbd mark s samp span strong sub u var'.split(' '),
);

const UNREAD = new Set(['svg', 'FootnotesTitle', 'FootnoteReturn']);

/** What a reader can read on a page, cut at each heading and signature that can be linked to. */
export function pageTextOf(body: PageNode[]): PageText {
  let section: Section = {text: ''};
  const page: PageText = {sections: [section], links: [], abbreviations: []};
  const title = body.find((node) => typeof node !== 'string' && node[0] === 'h1');

  const visit = (node: PageNode) => {
    if (typeof node === 'string') {
      section.text += node;
      return;
    }
    const [name, {id, href, title: long, signature}, ...children] = node;
    if (node === title || UNREAD.has(name)) return;
    if (name === 'a' && typeof href === 'string') page.links.push({href, text: textOf(node)});
    if (name === 'abbr' && typeof long === 'string') page.abbreviations.push([textOf(node), long]);

    const isHeading = /^h[1-6]$/.test(name);
    const label = typeof signature === 'string' ? signature : '';
    if (typeof id === 'string' && (isHeading || label)) {
      section = {id, heading: label || textOf(node), text: ''};
      if (label) section.names = namesOf(id, label);
      page.sections.push(section);
      if (isHeading) return;
    } else if (label) section.text += ` ${label}`;

    const gap = INLINE.has(name) ? '' : ' ';
    section.text += gap;
    children.forEach(visit);
    section.text += gap;
  };
  body.forEach(visit);

  for (const each of page.sections) each.text = tidy(each.text);
  return page;
}

/** `odoo.api.depends` from the id, and `api.depends` from `@api.depends(*args)`. */
function namesOf(id: string, signature: string): string[] {
  const [, written] = /^(?:\w+ )*@?([\w.]+)(?:[(:]| =|$)/.exec(signature) ?? [];
  return [...new Set([id, written ?? id])].filter((name) => /^[\w.]+$/.test(name));
}

function textOf(element: PageElement): string {
  const raw = (node: PageNode): string => {
    if (typeof node === 'string') return node;
    const [name, , ...children] = node;
    return UNREAD.has(name) ? '' : children.map(raw).join('');
  };
  return tidy(raw(element));
}

function tidy(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}
