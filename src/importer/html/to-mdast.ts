import type {Element, RootContent} from 'hast';
import {toString} from 'hast-util-to-string';
import type {Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {colourOf} from '../directives/classes.ts';
import {picture} from '../directives/images.ts';
import {
  anchor,
  container,
  element,
  emphasis,
  inlineAnchor,
  inlineCode,
  inlineElement,
  list,
  paragraph,
  plainCode,
  strong,
  text,
  textDirective,
  type Flow,
  type Phrasing,
} from '../mdx/builders.ts';
import {table} from '../mdx/table.ts';
import {hyperlink} from '../references/hyperlinks.ts';
import {iconNamed} from '../roles/interface.ts';
import {INLINE_TAGS, sanitise} from './sanitise.ts';

export function htmlToBlocks(page: Page, at: Position, html: string): Flow[] {
  return new Converter(page, at).blocks(sanitise(page, at, html).children);
}

export function htmlToPhrasing(page: Page, at: Position, html: string): Phrasing[] {
  return new Converter(page, at).phrasing(sanitise(page, at, html).children);
}

const isBlock = (node: RootContent): node is Element =>
  node.type === 'element' && !INLINE_TAGS.includes(node.tagName);

const childrenNamed = ({children}: Element, names: RegExp) =>
  children.filter(
    (child): child is Element => child.type === 'element' && names.test(child.tagName),
  );

const classesOf = ({properties}: Element) => String(properties.className ?? '').split(',');

function coloured(node: Element, content: Phrasing[]): Phrasing[] {
  const className = colourOf(classesOf(node));
  return className ? [inlineElement('span', {className}, content)] : content;
}

function colouredBlocks(node: Element, content: Flow[]): Flow[] {
  const className = colourOf(classesOf(node));
  return className ? [element('div', {className}, content)] : content;
}

/** Turns sanitised HTML into the page syntax, so that it can be edited like the rest. */
class Converter {
  constructor(
    private readonly page: Page,
    private readonly at: Position,
  ) {}

  blocks(nodes: RootContent[]): Flow[] {
    const groups: (Element | RootContent[])[] = [];
    for (const node of nodes) {
      const last = groups.at(-1);
      if (isBlock(node)) groups.push(node);
      else if (Array.isArray(last)) last.push(node);
      else groups.push([node]);
    }
    return groups.flatMap((group) => {
      if (!Array.isArray(group))
        return [...this.idsOf(group).map(anchor), ...colouredBlocks(group, this.block(group))];
      return group.every((node) => node.type === 'text' && !node.value.trim())
        ? []
        : paragraph(this.phrasing(group));
    });
  }

  phrasing(nodes: RootContent[]): Phrasing[] {
    return nodes.flatMap((node) => {
      if (node.type === 'element')
        return [...this.idsOf(node).map(inlineAnchor), ...coloured(node, this.inline(node))];
      return node.type === 'text' ? text(node.value.replace(/\s+/g, ' ')) : [];
    });
  }

  private block(node: Element): Flow[] {
    const {tagName, properties, children} = node;
    if (/^(h\d|dt|summary|caption)$/.test(tagName))
      return [paragraph([strong(...this.phrasing(children))])];
    switch (tagName) {
      case 'hr':
        return [{type: 'thematicBreak'}];
      case 'pre':
        return [plainCode(toString(node).trimEnd())];
      case 'blockquote':
        return [{type: 'blockquote', children: this.blocks(children)}];
      case 'ul':
      case 'ol': {
        const items = children
          .map((child) => this.blocks([child]))
          .filter((item) => item.length > 0);
        return [list(items, tagName === 'ol' ? 1 : undefined)];
      }
      case 'details': {
        const [summary] = childrenNamed(node, /^summary$/);
        const body = this.blocks(children.filter((child) => child !== summary));
        return [container('spoiler', body, this.phrasing(summary?.children ?? []))];
      }
      case 'table':
        return [this.table(node)];
      case 'iframe': {
        const [, host, id] =
          /(youtube|vimeo).*?\/(?:embed|video)\/([\w-]+)/.exec(String(properties.src)) ?? [];
        return host ? [element('Video', {[host]: id})] : [];
      }
      default:
        return this.blocks(children);
    }
  }

  private table(node: Element): Flow {
    const rows = childrenNamed(node, /^t(head|body|foot)$/)
      .flatMap((part) => childrenNamed(part, /^tr$/))
      .map((row) => childrenNamed(row, /^t[dh]$/));
    return table({
      caption: this.phrasing(childrenNamed(node, /^caption$/)),
      headerRows: rows[0]?.every((cell) => cell.tagName === 'th') ? 1 : 0,
      rows: rows.map((row) =>
        row.map((cell) => ({
          children: this.blocks([cell]),
          rowSpan: Number(cell.properties.rowSpan) || 1,
          colSpan: Number(cell.properties.colSpan) || 1,
        })),
      ),
    });
  }

  private inline(node: Element): Phrasing[] {
    const {tagName, properties} = node;
    const property = (name: string) => String(properties[name] ?? '');
    const classes = classesOf(node);
    const icon = property('dataIcon') || classes.filter((name) => /^(fa|oi)-/.test(name)).join(' ');
    if (/^(code|tt|samp)$/.test(tagName)) return [inlineCode(toString(node).replace(/\s+/g, ' '))];
    if (tagName === 'abbr' || tagName === 'kbd')
      return [textDirective(tagName, toString(node), property('title'))];
    if (tagName === 'img') return [picture(this.page, this.at, property('src'), property('alt'))];
    if (tagName === 'br') return [inlineElement('br')];

    const children = this.phrasing(node.children);
    if (icon) return [iconNamed(this.page, this.at, icon), ...children];
    if (properties.href) return [hyperlink(this.page, this.at, {url: property('href')}, children)];
    if (classes.includes('badge')) return [inlineElement('span', {className: 'badge'}, children)];
    if (tagName === 'b' || tagName === 'strong') return [strong(...children)];
    if (tagName === 'i' || tagName === 'em') return [emphasis(...children)];
    const hasMeaning = INLINE_TAGS.includes(tagName) && tagName !== 'a' && tagName !== 'span';
    return hasMeaning && children.length > 0 ? [inlineElement(tagName, {}, children)] : children;
  }

  private idsOf({properties}: Element): string[] {
    const id = /^[\w.-]+$/.exec(properties.id ?? properties.name ?? '')?.[0] ?? '';
    return this.page.ids.claim(id) ? [this.page.place(id)] : [];
  }
}
