import type {Heading} from 'mdast';
import {plainText} from '../../content/outline.ts';
import {
  normalizeName,
  textOf,
  withoutLiteralMarker,
  type Block,
  type BlockOf,
  type Inline,
  type Numbering,
} from '../rst/index.ts';
import {withClasses} from '../directives/classes.ts';
import {codeBlock} from '../directives/code.ts';
import {runDirective} from '../directives/index.ts';
import {
  anchor,
  comment,
  element,
  emphasis,
  inlineCode,
  list,
  paragraph,
  plainCode,
  separated,
  text,
  type Flow,
} from '../mdx/builders.ts';
import {flatMap} from '../mdx/flat-map.ts';
import {table} from '../mdx/table.ts';
import {labelled} from '../references/footnotes.ts';
import {checkAlias} from '../references/hyperlinks.ts';
import type {Definition} from '../references/project.ts';
import {isIndexLink} from '../references/sphinx-pages.ts';
import {shareId, type Target} from '../references/targets.ts';
import {sectionLabel} from './configure.ts';
import {shownText} from './inline.ts';
import type {Page} from './page.ts';
import {convertTable, definition, entitle, field, lineBlock} from './parts.ts';
import {checkSubstitution} from './substitutions.ts';

/** `labels` are the targets that stand just before the block, and may take its title. */
type Handler<Node> = (node: Node, page: Page, labels: Target[]) => Flow | Flow[];

const LIST_TYPES: Record<Exclude<Numbering, 'arabic'>, string> = {
  loweralpha: 'a',
  upperalpha: 'A',
  lowerroman: 'i',
  upperroman: 'I',
};

const HANDLERS: {[Type in Block['type']]: Handler<BlockOf<Type>>} = {
  heading,
  paragraph: ({text, introducesLiteral}, page) =>
    paragraph(page.inline(text, page.parse(introducesLiteral ? withoutLiteralMarker(text) : text))),
  transition: () => ({type: 'thematicBreak'}),
  literalBlock: ({value}, page) => codeBlock(value, page.scope.highlight),
  doctest: ({value}) => codeBlock(value, 'pycon'),
  lineBlock: ({lines}, page) => lineBlock(lines, page),
  blockQuote: ({children, attribution}, page) => {
    const quote = page.blocks(children);
    if (attribution) quote.push(paragraph([text('— '), ...page.inline(attribution)]));
    return {type: 'blockquote', children: quote};
  },
  bulletList: ({items}, page) =>
    list(items.filter((item) => !isIndexLink(item)).map((item) => page.blocks(item))),
  enumeratedList: ({items, numbering, start}, page) => {
    const converted = items.map((item) => page.blocks(item));
    if (numbering === 'arabic') return list(converted, start);
    const props = {type: LIST_TYPES[numbering], start: start > 1 && start};
    return element(
      'ol',
      props,
      converted.map((item) => element('li', {}, item)),
    );
  },
  definitionList: ({items}, page, labels) => {
    const entries = items.flatMap(({term, classifiers, children}) => {
      const name = page.inline(term);
      entitle(labels.splice(0), name);
      const kinds = classifiers.map((classifier) => [emphasis(...page.inline(classifier))]);
      return definition(
        separated([name, ...kinds], () => text(' : ')),
        page.blocks(children),
      );
    });
    return element('dl', {}, entries);
  },
  optionList: ({items}, page) =>
    element(
      'dl',
      {},
      items.flatMap(({options, children}) =>
        definition([inlineCode(options)], page.blocks(children)),
      ),
    ),
  fieldList: ({items}, page) =>
    element(
      'Fields',
      {},
      items.map(({name, children}) => field(page.inline(name), page.blocks(children))),
    ),
  table: (node, page) => table(convertTable(node, page)),
  footnote: (node, page) => page.footnotes.define(node),
  citation: ({at, label, children}, page) => {
    const id = page.ids.forName(label);
    page.targets.add(normalizeName(label), {at, id, madeBy: 'note'});
    page.define('citation', normalizeName(label), id);
    return labelled(id, label, page.blocks(children));
  },
  target: ({at, name, url, alias}, page) => {
    const id = page.ids.forName(name);
    page.targets.addBlock(name, {at, id, url, alias});
    if (alias !== undefined) checkAlias(page, at, alias);
    return (url ?? alias) === undefined ? anchor(page.place(id)) : [];
  },
  substitution: (node, page) => checkSubstitution(node, page),
  comment: ({value}) => (value ? comment(value) : []),
  malformed: ({value}) => plainCode(value),
  directive: runDirective,
};

export function convertBlocks(nodes: Block[], page: Page): Flow[] {
  return flatMap(nodes, (node) => {
    const handler = HANDLERS[node.type] as Handler<Block>;
    if (node.type === 'target' || node.type === 'comment') return handler(node, page, []);
    const classes = page.scope.nextClasses.splice(0);
    const converted = handler(node, page, page.targets.takeWaiting());
    return classes.length > 0 ? withClasses(page, node.at, classes, [converted].flat()) : converted;
  });
}

function heading({at, level, text}: BlockOf<'heading'>, page: Page, labels: Target[]): Heading {
  const nodes: Inline[] = page.parse(text);
  const depth = Math.min(level, 6) as Heading['depth'];
  const node: Heading = {type: 'heading', depth, children: page.inline(text, nodes)};
  const name = normalizeName(nodes.map((part) => shownText(part, page)).join('')) || textOf(text);
  const id = page.place(page.ids.forName(name));
  page.targets.add(name, {at, id, madeBy: 'title'});
  page.sections.push({node, id});
  shareId(labels, id);
  entitle(labels, node.children);
  const autoLabel = sectionLabel(page, name, level);
  const named: (Target | Definition)[] = [...labels];
  if (autoLabel) {
    const definition: Definition = {
      kind: 'label',
      name: autoLabel,
      page,
      id,
      title: plainText(node),
    };
    page.definitions.push(definition);
    named.push(definition);
  }
  const show = (number: string) => node.children.unshift({type: 'text', value: `${number} `});
  page.mark({kind: 'section', depth: level, show}, named);
  return node;
}
