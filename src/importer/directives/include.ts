import {
  LimitExceeded,
  collapseSpace,
  textOf,
  toLines,
  type Directive,
  type Line,
} from '../rst/index.ts';
import {readIncluded} from '../convert/files.ts';
import type {Page} from '../convert/page.ts';
import {LIMITS} from '../limits.ts';
import {codeBlock} from './code.ts';
import {COMMON, defineDirective} from './directive.ts';

const isCode = ({options}: Directive) => options.has('literal') || options.has('code');

export const include = defineDirective({
  argument: 'required',
  options: [
    ...COMMON,
    'literal',
    'code',
    'number-lines',
    'start-line',
    'end-line',
    'start-after',
    'end-before',
    'encoding',
    'tab-width',
  ],
  body: 'sections',
  run: (call) => {
    const {page, options, labels, children} = call;
    if (!isCode(call)) {
      page.targets.keepWaiting(labels);
      return page.blocks(children);
    }
    const lines = includedLines(page, call);
    const code = lines ? [codeBlock(textOf(lines).trimEnd(), options.get('code') || 'text')] : [];
    return [...code, ...page.blocks(children)];
  },
});

/** The parser asks for an included file's lines, as their titles and substitutions are the page's. */
export function expandInclude(
  page: Page,
  directive: Directive,
  parents: Directive[],
): Line[] | undefined {
  if (directive.name !== 'include' || isCode(directive)) return undefined;
  // Clipped differently, a file may be included from within itself; the same directive may not.
  if (parents.some(({at}) => at.file === directive.at.file && at.line === directive.at.line)) {
    throw new LimitExceeded(directive.at, 'this file includes itself; remove one of the includes');
  }
  if (parents.length >= LIMITS.includeDepth) {
    throw new LimitExceeded(
      directive.at,
      `includes nest more than ${LIMITS.includeDepth} deep; flatten them`,
    );
  }
  return includedLines(page, directive) ?? [];
}

function includedLines(page: Page, {at, argument, options}: Directive): Line[] | undefined {
  const file = readIncluded(page, at, collapseSpace(textOf(argument)));
  if (!file) return undefined;
  const bound = (name: string) => (options.get(name) ? Number(options.get(name)) : undefined);
  let lines = toLines(page.edition.fillPlaceholders(file.text), file.name).slice(
    bound('start-line'),
    bound('end-line'),
  );
  for (const name of ['start-after', 'end-before']) {
    const marker = options.get(name);
    if (!marker) continue;
    const index = lines.findIndex((line) => line.text.includes(marker));
    const line = lines[index];
    if (!line) {
      page.warn(at, `"${marker}" is not in ${file.name}; correct ":${name}:"`, 'bad-option');
      continue;
    }
    const column = line.text.indexOf(marker);
    lines =
      name === 'start-after'
        ? [
            {...line, text: line.text.slice(column + marker.length).trim()},
            ...lines.slice(index + 1),
          ]
        : [...lines.slice(0, index), {...line, text: line.text.slice(0, column).trimEnd()}];
  }
  return lines;
}
