import {CONTAINER_DIRECTIVES, TEXT_DIRECTIVES} from '../vocabulary.ts';
import {endOf, startOf, type Document} from '../mdx/document.ts';
import {placeAt} from '../mdx/lines.ts';
import type {PageRule} from '../checks/rule.ts';

type Habit = [offset: number, written: string, instead: string];

export const rstHabit: PageRule = (page) =>
  [...inlineHabits(page), ...lineHabits(page)].map(([offset, written, instead]) => ({
    ...placeAt(page.text, offset),
    message: `"${written}" is reStructuredText; in MDX, write ${instead}`,
  }));

const ROLES = new Map<string, (text: string) => string>([
  ['menuselection', (text) => `:menu[${text.replaceAll('-->', '>')}]`],
  ['abbr', (text) => `:abbr[${text}]`.replace(/ \((.*)\)\]$/s, ']{title="$1"}')],
  ['ref', () => '[text](./page.mdx#anchor)'],
  ['doc', () => '[text](./page.mdx)'],
  ['download', () => '[text](./page/file.pdf)'],
  ['math', (text) => `$$${text}$$`],
  ['sup', (text) => `<sup>${text}</sup>`],
  ['dfn', (text) => `<dfn>${text}</dfn>`],
]);

/** Roles and links, whose backticks MDX reads as code. */
function* inlineHabits(page: Document): Iterable<Habit> {
  for (const code of page.all('inlineCode')) {
    const start = startOf(code);
    const before = page.text.slice(Math.max(0, start - 30), start);
    const role = /(?<![\w\\:]):([a-z]+):$/.exec(before)?.[1];
    if (role) {
      const plain = TEXT_DIRECTIVES.has(role) ? `:${role}[${code.value}]` : `\`${code.value}\``;
      yield [start - role.length - 2, `:${role}:`, ROLES.get(role)?.(code.value) ?? plain];
    }
    const [, text, url] = /^(.+?)\s*<(\S+)>$/s.exec(code.value) ?? [];
    if (text && url && page.text[endOf(code)] === '_') {
      yield [start, `\`${code.value}\`_`, `[${text}](${url})`];
    }
  }
}

const DIRECTIVES = new Map([
  ['image', '![what it shows](./page/picture.png)'],
  ['figure', '<figure> with a <figcaption>'],
  ['code-block', 'the code between ``` lines'],
  ['literalinclude', 'an empty ``` block with file="./page/file.py"'],
  ['toctree', 'a toctree list in the front matter'],
  ['tabs', '<Tabs>'],
  ['tab', '<TabItem>'],
  ['cards', '<Cards>'],
  ['card', '<Card>'],
  ['list-table', 'a | table | with | pipes |'],
  ['math', 'the formula between $$ lines'],
  ['youtube', '<Video youtube="ID" />'],
]);

function directiveFor(name: string): string {
  if (CONTAINER_DIRECTIVES.has(name)) return `:::${name}, the text, then :::`;
  return DIRECTIVES.get(name) ?? 'Markdown or a component';
}

const LINE_STARTS: [RegExp, (name: string) => string][] = [
  [/^\.\. ([\w:-]+)::/, (name) => directiveFor(name.toLowerCase())],
  [/^\.\. _([^:]+):/, (label) => `{/* #${label} */} after the heading's text`],
  [/^#\.(?= )/, () => '1.'],
  [/^([=^*])\1{3,}$/, () => "# or ## before the heading's text"],
];

function* lineHabits(page: Document): Iterable<Habit> {
  for (const block of page.all('paragraph', 'heading')) {
    for (const line of page.sourceOf(block).matchAll(/[^\s>].*/g)) {
      // MDX itself takes a heading's last line as its underline.
      if (block.type === 'heading' && line.index > 0) break;
      for (const [pattern, instead] of LINE_STARTS) {
        const [written, name = ''] = pattern.exec(line[0]) ?? [];
        if (written) yield [startOf(block) + line.index, written, instead(name)];
      }
    }
  }
}
