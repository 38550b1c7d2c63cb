import path from 'node:path';
import type {Code} from 'mdast';
import {plainText} from '../../content/outline.ts';
import {dedent, linesAt, textOf} from '../rst/index.ts';
import {readIncluded} from '../convert/files.ts';
import {entitle} from '../convert/parts.ts';
import {
  figure,
  inlineElement,
  paragraph,
  separated,
  text,
  type Flow,
  type Phrasing,
} from '../mdx/builders.ts';
import {COMMON, defineDirective, integerOption, isEmpty, type Call} from './directive.ts';

/** Pygments' names that the site knows by another, and names that would be more than code here. */
const LANGUAGES = new Map(
  Object.entries({
    py: 'python',
    py3: 'python',
    python3: 'python',
    'c++': 'cpp',
    none: 'text',
    pot: 'po',
    graphviz: 'dot',
    math: 'latex',
    mermaid: 'text',
    'mdx-code-block': 'text',
  }),
);

export const CODE_OPTIONS = [
  ...COMMON,
  'caption',
  'emphasize-lines',
  'linenos',
  'lineno-start',
  'number-lines',
  'dedent',
  'force',
];

export function codeBlock(value: string, language = 'default', meta?: string): Code {
  const name = language.toLowerCase();
  const lang = name === 'default' ? guessLanguage(value) : (LANGUAGES.get(name) ?? name);
  return {type: 'code', lang: /^[\w+#.-]+$/.test(lang) ? lang : 'text', meta, value};
}

/** Unless told otherwise, Sphinx colours a block as Python if it can be read as that. */
function guessLanguage(code: string): string {
  if (code.startsWith('>>>')) return 'pycon';
  if (code.startsWith('<')) return 'xml';
  return /[=(]/.test(code) && !/[$?`]/.test(code) ? 'python' : 'text';
}

/** The numbers in a list such as `1,4-6,9-`, up to `last`. */
function lineNumbers(call: Call, option: string, last: number): [number, number][] {
  const list = call.options.get(option);
  return (list?.split(',') ?? []).flatMap((part) => {
    const [, from, dash, to] = /^(\d*)(-?)(\d*)$/.exec(part.replace(/\s/g, '')) ?? [];
    if (from || to)
      return [[Number(from || 1), Math.min(last, Number(to || (dash ? last : from)))]];
    call.page.warn(
      call.at,
      `":${option}: ${part}" is ignored; write numbers such as 1,4-6`,
      'bad-option',
    );
    return [];
  });
}

/** A block of code with the caption, highlights and line numbers that its options ask for. */
export function listing(call: Call, lines: string[], language: string | undefined): Flow {
  const {page, at, options, labels} = call;
  const caption = page.inline(linesAt(options.get('caption') ?? '', at));
  const title = plainText(paragraph(caption));
  const isSimple = caption.length === 1 && /^[^"'`{}\\&]+$/.test(title);
  const fitsFence =
    isSimple &&
    (caption[0]?.type === 'text' || (caption[0]?.type === 'inlineCode' && !title.includes(' ')));
  if (title) entitle(labels, caption);

  const highlights = lineNumbers(call, 'emphasize-lines', lines.length).filter(
    ([from, to]) => from <= to,
  );
  const first = integerOption(call, 'lineno-start') ?? integerOption(call, 'number-lines');
  const isNumbered = first !== undefined || options.has('linenos') || options.has('number-lines');
  const meta = [
    fitsFence && `title="${title}"`,
    highlights.length > 0 &&
      `{${highlights.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',')}}`,
    isNumbered && (first && first > 1 ? `showLineNumbers=${first}` : 'showLineNumbers'),
  ];
  const block = codeBlock(
    dedented(call, lines),
    language ?? page.scope.highlight,
    meta.filter(Boolean).join(' ') || undefined,
  );
  return caption.length === 0 || fitsFence ? block : figure([block], [paragraph(caption)]);
}

function dedented(call: Call, lines: string[]): string {
  const width = integerOption(call, 'dedent');
  if (width !== undefined) return lines.map((line) => line.slice(width)).join('\n');
  return call.options.has('dedent')
    ? textOf(dedent(linesAt(lines.join('\n'), call.at)))
    : lines.join('\n');
}

export const code = defineDirective({
  argument: 'optional',
  options: CODE_OPTIONS,
  body: 'text',
  run: (call) => {
    // Without a blank line after the language, the code arrives as more lines of the argument.
    const stray = call.argument.slice(1);
    if (stray[0])
      call.page.warn(stray[0], 'code must follow a blank line; add one above', 'bad-directive');
    const content = [...stray, ...call.content];
    if (isEmpty({...call, content})) return call.value ? paragraph([text(call.value)]) : [];
    return listing(
      call,
      content.map((line) => line.text),
      call.value.split(' ')[0] || undefined,
    );
  },
});

export const highlight = defineDirective({
  argument: 'required',
  options: ['linenothreshold', 'force'],
  run: ({page, value}) => {
    page.scope.highlight = value;
    return [];
  },
});

export const literalinclude = defineDirective({
  argument: 'required',
  options: [
    ...CODE_OPTIONS,
    'condition',
    'language',
    'lines',
    'pyobject',
    'start-at',
    'start-after',
    'end-at',
    'end-before',
    'prepend',
    'append',
    'lineno-match',
    'encoding',
    'tab-width',
  ],
  run: (call) => {
    const {page, at, value, options} = call;
    const file = readIncluded(page, at, value);
    if (!file) return [];
    if (options.get('caption') === '')
      options.set('caption', `\`\`${path.posix.basename(value)}\`\``);
    const lines = [
      options.get('prepend') ?? [],
      excerpt(call, file.text.trimEnd().split('\n')),
      options.get('append') ?? [],
    ];
    return listing(call, lines.flat(), options.get('language'));
  },
});

function excerpt(call: Call, whole: string[]): string[] {
  let lines = whole;
  const cut = (
    option: string,
    find: (marker: string) => number,
    keep: (index: number) => string[],
  ) => {
    const marker = call.options.get(option);
    const index = marker ? find(marker) : undefined;
    if (index === -1)
      call.page.warn(
        call.at,
        `"${marker ?? ''}" is not in the file; correct ":${option}:"`,
        'bad-option',
      );
    else if (index !== undefined) lines = keep(index);
  };
  const holding = (marker: string) => lines.findIndex((line) => line.includes(marker));
  for (const name of call.options.get('pyobject')?.split('.') ?? []) {
    const defining = () =>
      lines.findIndex((line) => /^\s*(?:async )?(?:def|class) (\w+)/.exec(line)?.[1] === name);
    cut('pyobject', defining, (index) => pythonBlock(lines, index));
  }
  cut('start-at', holding, (index) => lines.slice(index));
  cut('start-after', holding, (index) => lines.slice(index + 1));
  cut('end-at', holding, (index) => lines.slice(0, index + 1));
  cut('end-before', holding, (index) => lines.slice(0, index));
  if (!call.options.has('lines')) return lines;
  return lineNumbers(call, 'lines', lines.length).flatMap(([from, to]) =>
    lines.slice(from - 1, to),
  );
}

/** The definition that starts on the line `start`, with its decorators. */
function pythonBlock(lines: string[], start: number): string[] {
  const indent = lines[start]?.search(/\S/) ?? 0;
  const end = lines.findIndex(
    (line, index) => index > start && /[^\s)]/.test(line.slice(0, indent + 1)),
  );
  let first = start;
  while (lines[first - 1]?.trimStart().startsWith('@')) first--;
  return lines
    .slice(first, end < 0 ? undefined : end)
    .join('\n')
    .trimEnd()
    .split('\n');
}

/** Preformatted text that holds inline markup. */
export const parsedLiteral = defineDirective({
  options: COMMON,
  body: 'text',
  run: ({page, content}) => {
    const nodes = page.inline(content);
    const plain = nodes.flatMap((node) => (node.type === 'text' ? node.value : []));
    if (plain.length === nodes.length) return codeBlock(plain.join(''), 'text');
    return paragraph([inlineElement('pre', {}, nodes.flatMap(withBreaks))]);
  },
});

function withBreaks(node: Phrasing): Phrasing[] {
  if (node.type === 'text')
    return separated(
      node.value.split('\n').map((line) => [text(line)]),
      () => inlineElement('br'),
    );
  if ('children' in node) node.children = node.children.flatMap(withBreaks);
  return [node];
}
