import {toString} from 'mdast-util-to-string';
import {plainText} from '../../content/outline.ts';
import {normalizeName, type Inline, type InlineOf} from '../rst/index.ts';
import {emphasis, inlineCode, paragraph, strong, text, type Phrasing} from '../mdx/builders.ts';
import {flatMap} from '../mdx/flat-map.ts';
import {hyperlink} from '../references/hyperlinks.ts';
import {citationReference} from '../roles/cross-references.ts';
import {runRole} from '../roles/index.ts';
import type {Page} from './page.ts';
import {substitute, trimBeside} from './substitutions.ts';

type Handler<Node> = (node: Node, page: Page) => Phrasing | Phrasing[];

const HANDLERS: {[Type in Inline['type']]: Handler<InlineOf<Type>>} = {
  text: ({value}) => text(value),
  malformed: ({value}) => text(value),
  inlineTarget: ({value}) => text(value),
  emphasis: ({value}) => emphasis(text(value)),
  strong: ({value}) => strong(text(value)),
  literal: ({value}) => inlineCode(value),
  role: runRole,
  url: ({at, url, value}, page) => hyperlink(page, at, {url}, [text(value)]),
  reference: ({at, value, anonymous, url, alias}, page) => {
    if ((url ?? alias) !== undefined) return hyperlink(page, at, {url, alias}, [text(value)]);
    // Without a target this is likelier a word that ends in "_", such as a prefix, than a link.
    const asWritten = [text(value + (anonymous ? '__' : '_'))];
    const to = anonymous ? {} : {alias: normalizeName(value)};
    return hyperlink(page, at, to, [text(value)], /\s/.test(value) ? undefined : asWritten);
  },
  footnoteReference: ({at, label}, page) => page.footnotes.refer(at, label),
  citationReference: ({at, label}, page) => citationReference(page, at, label),
  substitutionReference: ({at, name, link}, page) => {
    const content = substitute(page, at, name);
    if (!link) return content;
    return hyperlink(page, at, link === 'named' ? {alias: normalizeName(name)} : {}, content);
  },
};

export function convertInline(nodes: Inline[], page: Page): Phrasing[] {
  let hasLostBreak = false;
  return flatMap(nodes, (node, index) => {
    // A line break in a link's target or an abbreviation's meaning moves to the next space.
    if (hasLostBreak && node.type === 'text')
      node = {...node, value: node.value.replace(/^(\S*) (?=.{15})/, '$1\n')};
    if (node.type === 'text')
      node = {...node, value: trimBeside(page, node.value, nodes[index - 1], nodes[index + 1])};
    const converted = (HANDLERS[node.type] as Handler<Inline>)(node, page);
    const spansLines = node.type !== 'text' && (nodes[index + 1]?.at.line ?? 0) > node.at.line;
    hasLostBreak = spansLines && !toString(converted).includes('\n');
    return converted;
  });
}

/** A node's text as Sphinx sees it when it names a section, before any reference is resolved. */
export function shownText(node: Inline, page: Page): string {
  if (node.type === 'role') return plainText(paragraph([runRole(node, page)].flat()));
  if (node.type === 'substitutionReference') return node.name;
  return 'label' in node ? node.label : node.value;
}
