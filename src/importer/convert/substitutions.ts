import {fromHtml} from 'hast-util-from-html';
import {toString} from 'hast-util-to-string';
import {z} from 'zod';
import {didYouMean} from '../../support/wording.ts';
import {
  LimitExceeded,
  textOf,
  type BlockOf,
  type Directive,
  type Inline,
  type Position,
} from '../rst/index.ts';
import {pictureOf} from '../directives/images.ts';
import {rawInline} from '../directives/raw.ts';
import {LIMITS} from '../limits.ts';
import {comment, text, type Flow, type Phrasing} from '../mdx/builders.ts';
import {convertInline} from './inline.ts';
import type {Page} from './page.ts';

type Expander = (directive: Directive, page: Page, name: string) => Phrasing[];

const CHARACTER_CODE = /^(?:(?:0x|x|\\x|U\+?|\\u)([\da-f]+)|&#x([\da-f]+);|(\d+))$/i;

/** The directives that a substitution can be defined by. */
const EXPANDERS = new Map<string, Expander>([
  ['replace', ({content}, page) => convertInline(page.parse(content), page)],
  ['image', (directive, page, name) => [pictureOf(page, directive, name)]],
  [
    'raw',
    (directive, page) =>
      rawInline(page, directive.at, textOf(directive.argument), textOf(directive.content)),
  ],
  ['date', (_, page) => [text(today(page))]],
  [
    'unicode',
    ({argument}) => [
      text(
        textOf(argument)
          .replace(/(^|\s)\.\. [^]*/, '')
          .split(/\s+/)
          .map(character)
          .join(''),
      ),
    ],
  ],
]);

/** The character for a code such as `0xA9`. Any other word stands for itself. */
export function character(word: string): string {
  const [, hex, entity, decimal] = CHARACTER_CODE.exec(word) ?? [];
  const code = decimal ? Number(decimal) : parseInt(hex ?? entity ?? '', 16);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : word;
}

/** The day on which the source was saved, so that a second import writes the same bytes. */
function today(page: Page): string {
  const epoch = Number(process.env.SOURCE_DATE_EPOCH);
  const date = epoch ? new Date(epoch * 1000) : page.source.stats.mtime;
  return date.toLocaleDateString(page.edition.language.replace('_', '-').replace(/@.*/, ''), {
    dateStyle: 'medium',
    timeZone: 'UTC',
  });
}

export function substitute(page: Page, at: Position, name: string): Phrasing[] {
  const directive = page.document?.findSubstitution(name);
  if (directive) return expand(page, at, name, directive);
  const {conf} = page.edition.checkout;
  if (name === 'version' || name === 'release')
    return [text(conf.has(name) ? (conf.read(name, z.string()) ?? '') : page.edition.version)];
  if (name === 'today') return [text(today(page))];
  const entity = page.scope.hasEntities && entityNamed(name);
  if (entity) return [text(entity)];
  const known =
    page.problems.length < LIMITS.warningsPerPage ? page.document?.substitutions.keys() : [];
  const remedy = didYouMean(name, known ?? [], `add ".. |${name}| replace:: text"`);
  page.warn(at, `no substitution "${name}"; ${remedy}`, 'unknown-substitution');
  return [text(`|${name}|`)];
}

/** The files that come with docutils, such as `<isonum.txt>`, define HTML's names for characters. */
function entityNamed(name: string): string | undefined {
  const decoded = /^\w+$/.test(name) ? toString(fromHtml(`&${name};`, {fragment: true})) : '';
  return decoded.length === 1 || !decoded.endsWith(';') ? decoded : undefined;
}

function expand(page: Page, at: Position, name: string, directive: Directive): Phrasing[] {
  const {growth, openSubstitutions: open} = page;
  growth.substituted += textOf(directive.source).length;
  if (
    growth.substituted > LIMITS.substitutedCharacters ||
    open.length >= LIMITS.substitutionDepth
  ) {
    throw new LimitExceeded(
      at,
      'substitutions nest too deep or expand too far; write the text out',
    );
  }
  if (open.includes(name)) {
    page.warn(
      directive.at,
      `"|${name}|" is defined by itself; write the text out`,
      'circular-substitution',
    );
    return [text(`|${name}|`)];
  }
  open.push(name);
  const content = EXPANDERS.get(directive.name)?.(directive, page, name);
  open.pop();
  return content ?? [text(textOf([...directive.argument, ...directive.content]))];
}

/** A substitution with `:trim:`, `:ltrim:` or `:rtrim:` takes the space beside it away. */
export function trimBeside(page: Page, value: string, previous?: Inline, next?: Inline): string {
  const trims = (node: Inline | undefined, side: string) => {
    if (node?.type !== 'substitutionReference') return false;
    const options = page.document?.findSubstitution(node.name)?.options;
    return options?.has('trim') || options?.has(side);
  };
  const start = trims(previous, 'rtrim') ? value.trimStart() : value;
  return trims(next, 'ltrim') ? start.trimEnd() : start;
}

/** A definition shows nothing. A faulty one is reported, and kept as a comment, even if unused. */
export function checkSubstitution(
  {at, name, directive}: BlockOf<'substitution'>,
  page: Page,
): Flow[] {
  const earlierProblems = page.problems.length;
  const isEmpty = directive.name === 'replace' && directive.content.length === 0;
  if (isEmpty || !EXPANDERS.has(directive.name)) {
    const message = `"|${name}|" is not defined as text or a picture; write "replace:: text" or "image:: file"`;
    page.warn(at, message, 'bad-substitution');
  } else if (directive.name === 'replace') {
    // Only the substitutions in it are followed: converting links would use up anonymous targets.
    const nested = page
      .parse(directive.content)
      .filter((node) => node.type === 'substitutionReference');
    page.openSubstitutions.push(name);
    for (const node of nested) substitute(page, node.at, node.name);
    page.openSubstitutions.pop();
  }
  return page.problems.length > earlierProblems
    ? [comment(textOf(directive.source).trimEnd())]
    : [];
}
