import {slug} from 'github-slugger';
import type {Nodes} from 'mdast';
import {toString} from 'mdast-util-to-string';
import {plainText} from '../../content/outline.ts';
import {collapseSpace, type Directive, type Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {element, paragraph, type Flow, type Phrasing} from '../mdx/builders.ts';
import {CODE_OPTIONS, listing} from './code.ts';
import {defineDirective, type Call} from './directive.ts';

/** The label of a `code-tab` that has none, where it is not just the language with a capital. */
const LANGUAGE_NAMES = new Map(
  Object.entries({
    js: 'JavaScript',
    javascript: 'JavaScript',
    ts: 'TypeScript',
    typescript: 'TypeScript',
    py: 'Python',
    python3: 'Python',
    sh: 'Bash',
    console: 'Bash Session',
    cpp: 'C++',
    text: 'Text only',
  }),
);
const INITIALISMS = /^(css|scss|html|xml|json|yaml|php|sql|ini|toml)$/;

interface Tab {
  /** The same in every language, so that a reader's choice outlasts a switch. */
  key: string;
  label: string;
  content: Flow[];
}

function readTab(call: Pick<Call, 'page' | keyof Directive>): Tab {
  const {page, at, name, argument, children, content} = call;
  const [first, ...rest] = argument;
  const written = first?.text ?? '';
  if (!name.startsWith('code')) {
    const label = labelOf(page, at, page.inline(argument)) || written;
    return {key: written, label, content: page.blocks(children)};
  }
  const [language = '', ...words] = written.split(/ +/);
  const label = words.join(' ') || nameOfLanguage(language.toLowerCase());
  const lines = [...rest, ...content].map((line) => line.text);
  return {
    key: label,
    label,
    content: [listing({...call, value: language, labels: []}, lines, language)],
  };
}

function nameOfLanguage(language: string): string {
  if (INITIALISMS.test(language)) return language.toUpperCase();
  return LANGUAGE_NAMES.get(language) ?? language.charAt(0).toUpperCase() + language.slice(1);
}

/** A label is plain text, in which the site shows `backticks` as code. */
function labelOf(page: Page, at: Position, nodes: Phrasing[]): string {
  const words = (node: Nodes): string => {
    if (node.type === 'inlineCode') return `\`${node.value}\``;
    if (node.type === 'text') return node.value;
    const isIcon = node.type === 'textDirective' && node.name === 'icon';
    if (node.type !== 'image' && node.type !== 'inlineMath' && !isIcon)
      return 'children' in node ? node.children.map(words).join('') : '';
    const message =
      "a tab's label is plain text, and shows no picture, icon or formula; put this one in words";
    page.warn(at, message, 'tab-label');
    if (node.type === 'inlineMath') return node.value;
    // Beside words, an icon or a picture is only an ornament.
    return plainText(paragraph(nodes)) ? '' : toString(node).replace(/^(fa|oi|os)-/, '');
  };
  return collapseSpace(nodes.map(words).join(''));
}

function tabSet(page: Page, tabs: Tab[], isSynced: boolean): Flow {
  const values = new Set<string>();
  const items = tabs.map(({key, label, content}, index) => {
    const wanted = slug(key).replace(/-+/g, '-').replace(/^-|-$/g, '') || 'tab';
    const value = values.has(wanted) ? `${wanted}--${index + 1}` : wanted;
    values.add(value);
    return element('TabItem', {value, label}, content);
  });
  return element('Tabs', {groupId: isSynced && groupOf(page, [...values])}, items);
}

/** Sets of tabs that share a label switch together. */
function groupOf({scope: {tabGroups}}: Page, values: string[]): string {
  const group =
    values.map((value) => tabGroups.get(value)).find(Boolean) ?? values.toSorted().join('-');
  for (const value of values) tabGroups.set(value, group);
  return group;
}

/** Until version 14, Odoo had a `switcher`, whose tabs are blocks of code or named cases. */
const TABS = {tabs: /^(group-|code-)?tab$/, switcher: /^(case|code|code-block)$/};

export const tabs = defineDirective({
  body: 'blocks',
  run: ({page, name, children}) => {
    const found: Tab[] = [];
    const others: Flow[] = [];
    let isSynced = false;
    for (const child of children) {
      if (
        child.type === 'directive' &&
        TABS[name === 'switcher' ? name : 'tabs'].test(child.name)
      ) {
        found.push(readTab({...child, page}));
        isSynced ||= child.name !== 'tab';
      } else {
        others.push(element(null, {}, page.blocks([child])));
      }
    }
    return found.length > 0 ? [...others, tabSet(page, found, isSynced)] : others;
  },
});

function strayTab(call: Call): Flow {
  call.page.warn(call.at, 'this tab is in no set; indent it under ".. tabs::"', 'bad-directive');
  return tabSet(call.page, [readTab(call)], false);
}

export const tab = defineDirective({argument: 'line', body: 'blocks', run: strayTab});
export const codeTab = defineDirective({
  argument: 'required',
  options: CODE_OPTIONS,
  body: 'text',
  run: strayTab,
});
