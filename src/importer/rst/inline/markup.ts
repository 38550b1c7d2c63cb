import {SIMPLE_NAME, collapseSpace, normalizeName, parseUrl, unescape} from '../names.ts';
import type {Inline, Position} from '../nodes.ts';
import {isQuoted} from './boundaries.ts';
import type {Scanner} from './scanner.ts';

/** A node, and the offsets of the text that it was made from. */
export interface Match {
  start: number;
  end: number;
  node: Inline;
}

/** Recognises markup around the character at `offset`, which is the one that it is listed under. */
type InlineRule = (scanner: Scanner, offset: number) => Match | undefined;

interface Delimited {
  name: string;
  opening: string;
  ending: RegExp;
  toNode: (raw: string, at: Position, ending: RegExpExecArray) => Inline;
}

const NOTE_REFERENCE = new RegExp(String.raw`\[(\*|#|#?${SIMPLE_NAME})\]_`, 'uy');
const EMBEDDED_DESTINATION = /(?:^|\s)<(?!\s)((?:[^<>\\]|\\[^])+)(?<!\s)>$/;
const BACKTICK_ENDING = /(?<![\s\0])`|(?<=\0\s)`/.source;
const SUFFIX = String.raw`(?::([a-zA-Z0-9][\w.+:-]{0,99}?):(?![\w\x60]))?(__?)?`;
const INTERPRETED_ENDING = new RegExp(`(?:${BACKTICK_ENDING})${SUFFIX}`, 'g');

const simple = (type: 'emphasis' | 'strong' | 'inlineTarget') => (raw: string, at: Position) => ({
  type,
  at,
  value: unescape(raw),
});

const STRONG: Delimited = {
  name: 'bold text',
  opening: '**',
  ending: /(?<![\s\0])\*\*/g,
  toNode: simple('strong'),
};
const EMPHASIS: Delimited = {
  name: 'emphasis',
  opening: '*',
  ending: /(?<![\s\0])\*/g,
  toNode: simple('emphasis'),
};
const TARGET: Delimited = {
  name: 'target',
  opening: '_`',
  ending: /(?<![\s\0])`/g,
  toNode: simple('inlineTarget'),
};
const LITERAL: Delimited = {
  name: 'literal',
  opening: '``',
  ending: /(?<!\s)``/g,
  toNode: (value, at) => ({type: 'literal', at, value}),
};
const SUBSTITUTION: Delimited = {
  name: 'substitution',
  opening: '|',
  ending: /(?<![\s\0])\|(_{0,2})/g,
  toNode: (raw, at, [, underscores]) => ({
    type: 'substitutionReference',
    at,
    name: collapseSpace(unescape(raw)),
    link: underscores ? (underscores === '_' ? 'named' : 'anonymous') : undefined,
  }),
};

/** `start` lies before `offset` when a role's name comes first. */
function delimited(
  scanner: Scanner,
  kind: Delimited,
  offset: number,
  start = offset,
): Match | undefined {
  const {text} = scanner;
  const inner = offset + kind.opening.length;
  if (!scanner.canStartAt(start) || !/\S/.test(text.charAt(inner))) return undefined;
  if (start === offset && isQuoted(text.charAt(start - 1), text.charAt(inner))) return undefined;
  const at = scanner.positionAt(start);
  const ending = scanner.findEnd(kind.ending, inner);
  if (ending && ending.index > inner) {
    const node = kind.toNode(scanner.source.slice(inner, ending.index), at, ending);
    return {start, end: ending.index + ending[0].length, node};
  }
  const remedy = `close it before a space or punctuation, or escape it as "\\${kind.opening}"`;
  scanner.report(at, `this ${kind.name} is never closed; ${remedy}`, 'unclosed-markup');
  return {
    start,
    end: inner,
    node: {type: 'malformed', at, value: scanner.source.slice(start, inner)},
  };
}

const interpretedText: InlineRule = (scanner, offset) => {
  const {text} = scanner;
  const startsRole = (start: number) =>
    start > scanner.consumed && text[start - 1] === ':' && scanner.canStartAt(start - 1);
  const nameStart =
    text[offset - 1] === ':' ? scanner.findNameStart(offset - 1, startsRole) : undefined;
  const prefix = nameStart === undefined ? undefined : text.slice(nameStart, offset - 1);
  const start = nameStart === undefined ? offset : nameStart - 1;

  const toNode: Delimited['toNode'] = (raw, at, ending) => {
    const [, suffix, underscores] = ending;
    if ([prefix, suffix, underscores].filter(Boolean).length > 1) {
      const message = 'this text has two roles, or a role and a link mark; keep one of them';
      scanner.report(at, message, 'conflicting-markup');
      return {
        type: 'malformed',
        at,
        value: scanner.source.slice(start, ending.index + ending[0].length),
      };
    }
    if (underscores) return phraseReference(raw, at, underscores === '__');
    return {type: 'role', at, name: (prefix ?? suffix)?.toLowerCase(), value: unescape(raw), raw};
  };
  const kind = {name: 'backquoted text', opening: '`', ending: INTERPRETED_ENDING, toNode};
  return delimited(scanner, kind, offset, start);
};

function phraseReference(raw: string, at: Position, anonymous: boolean): Inline {
  const embedded = raw.endsWith('>') ? EMBEDDED_DESTINATION.exec(raw) : null;
  if (!embedded?.[1]) return {type: 'reference', at, value: unescape(raw), anonymous};
  const written = embedded[1];
  const title = unescape(raw.slice(0, embedded.index).trimEnd());
  if (/[^\\]_$/.test(written) && !/^[a-z][\w+.-]*:\S+$/i.test(written)) {
    const alias = normalizeName(unescape(written.slice(0, -1)));
    return {type: 'reference', at, value: title || alias, anonymous, alias};
  }
  const url = parseUrl(written);
  return {type: 'reference', at, value: title || url, anonymous, url};
}

const wordReference: InlineRule = (scanner, offset) => {
  const anonymous = scanner.text[offset + 1] === '_';
  const end = offset + (anonymous ? 2 : 1);
  if (!scanner.canEndAt(end)) return undefined;
  const start = scanner.findNameStart(offset, (at) => scanner.canStartAt(at));
  if (start === undefined) return undefined;
  const value = scanner.text.slice(start, offset);
  return {start, end, node: {type: 'reference', at: scanner.positionAt(start), value, anonymous}};
};

const noteReference: InlineRule = (scanner, start) => {
  NOTE_REFERENCE.lastIndex = start;
  const label = NOTE_REFERENCE.exec(scanner.text)?.[1];
  const end = NOTE_REFERENCE.lastIndex;
  if (!label || !scanner.canStartAt(start) || !scanner.canEndAt(end)) return undefined;
  const type = /^([#*]|\d+$)/.test(label) ? 'footnoteReference' : 'citationReference';
  return {start, end, node: {type, at: scanner.positionAt(start), label}};
};

export const RULES: Record<string, InlineRule> = {
  '*': (scanner, at) => delimited(scanner, scanner.text[at + 1] === '*' ? STRONG : EMPHASIS, at),
  '`': (scanner, at) =>
    scanner.text[at + 1] === '`' ? delimited(scanner, LITERAL, at) : interpretedText(scanner, at),
  _: (scanner, at) =>
    scanner.text[at + 1] === '`' ? delimited(scanner, TARGET, at) : wordReference(scanner, at),
  '|': (scanner, at) =>
    scanner.text[at + 1] === '|' ? undefined : delimited(scanner, SUBSTITUTION, at),
  '[': noteReference,
};
