// Our own reader, as gettext-parser gives no lines, gives up a whole file for one bad entry, and
// reorders messages that are numbers.
import {isUtf8} from 'node:buffer';
import {decodeText} from '../../support/decode.ts';
import type {Problem} from '../../support/problem.ts';
import {entryFor, hasTranslation, keyOf, type Catalogue, type Entry} from './catalogue.ts';

export interface ReadCatalogue extends Catalogue {
  /** Each is about something that is missing from `entries`, or may have been misread. */
  problems: Problem[];
}

type Report = (line: number, message: string) => void;

/** An entry while its lines are read. `strings` is by keyword; those of `#|` lines start with `|`. */
interface Draft extends Entry {
  strings: Map<string, string>;
  keyword?: string;
  start: number;
  brokenLine?: number;
}

const COMMENT = /^#([.:,]?) ?(.*)/s;
const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)\s*/;
const QUOTED = /^"([^"\\]*(?:\\(?:[abfnrtv"'?\\]|[0-7]|x[\da-f])[^"\\]*)*)"$/i;
const ESCAPES: Partial<Record<string, string>> = {
  a: '\u0007',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** A faulty entry is reported, and costs only itself. */
export function readPo(source: string | Uint8Array, file: string): ReadCatalogue {
  const problems: Problem[] = [];
  const report: Report = (line, message) =>
    problems.push({file, line, severity: 'warning', message, rule: 'bad-catalogue'});
  const entries = new Map<string, Entry>();
  for (const draft of draftsIn(typeof source === 'string' ? source : decode(source, report))) {
    const entry = finish(draft);
    if (!entry) {
      const message = 'this entry is malformed, so its text stays English; check its quotes';
      report(draft.brokenLine ?? draft.start, message);
      continue;
    }
    const twin = entries.get(keyOf(entry));
    if (!twin || weightOf(entry) > weightOf(twin)) entries.set(keyOf(entry), entry);
    else if (weightOf(entry) === 3 && entry.translation !== twin.translation) {
      report(draft.start, `line ${twin.line ?? 1} translates the same message; remove one of them`);
    }
  }
  const header = entries.get('') ?? entryFor('');
  entries.delete('');
  return {header, entries: [...entries.values()], problems};
}

const weightOf = (entry: Entry) => (hasTranslation(entry) ? 2 : 0) + (entry.isObsolete ? 0 : 1);

/** Valid UTF-8 is taken as such: editors convert a file, and leave its header as it was. */
function decode(bytes: Uint8Array, report: Report): string {
  const {text, guessedLine} = decodeText(bytes);
  if (guessedLine === undefined || isUtf8(bytes)) return text;
  const [, charset = 'utf-8'] = /Content-Type:.*charset=([\w.:-]+)/i.exec(text) ?? [];
  try {
    // Unless it streams, Node 20 decodes Windows-1252 as Latin-1.
    return new TextDecoder(charset, {fatal: true}).decode(bytes, {stream: true});
  } catch {
    const fault = `this is not ${charset}, which the header's charset promises`;
    report(guessedLine, `${fault}, and was read as Windows-1252; save the file as UTF-8`);
    return text;
  }
}

function draftsIn(text: string): Draft[] {
  const drafts: Draft[] = [];
  let draft: Draft | undefined;
  for (const [index, written] of text.split(/\r*\n|\r/).entries()) {
    const isObsolete = /^\s*#~/.test(written);
    const line = written
      .trim()
      .replace(/^#~\|/, '#|')
      .replace(/^#~\s*/, '');
    if (!line) continue;
    const isPrevious = line.startsWith('#|');
    const opensEntry = /^(#|msgctxt|msgid\b)/.test(line);
    const hasEnded =
      draft?.line !== undefined || (/^msgid\b/.test(line) && draft?.strings.has('msgid'));
    if (!draft || (opensEntry && hasEnded)) {
      drafts.push((draft = {...entryFor(''), strings: new Map(), start: index + 1}));
    }
    if (isPrevious) addString(draft, line.slice(2).trim(), '|');
    else if (line.startsWith('#')) addComment(draft, line);
    else if (!addString(draft, line)) draft.brokenLine ??= index + 1;
    if (line.startsWith('msgstr')) draft.line ??= index + 1;
    if (isObsolete) draft.isObsolete = true;
  }
  return drafts.filter(({strings, brokenLine}) => strings.size > 0 || brokenLine);
}

function addComment(draft: Draft, line: string): void {
  const [, kind, text = ''] = COMMENT.exec(line) ?? [];
  if (kind === '.') draft.notes.push(text);
  else if (kind === ',') draft.flags.push(...(text.match(/[^,\s][^,]*/g) ?? []));
  else if (kind === ':') draft.references.push(...(text.match(/(\u2068.*?\u2069|\S)+/g) ?? []));
  else draft.comments.push(text);
}

/** Adds a line such as `msgid "…"`, or `"…"` to go on with the last. False if it is neither. */
function addString(draft: Draft, line: string, prefix = ''): boolean {
  const [lead = '', keyword] = KEYWORD.exec(line) ?? [];
  const quoted = QUOTED.exec(line.slice(lead.length))?.[1];
  if (keyword && draft.strings.has(prefix + keyword)) return false;
  if (keyword) draft.keyword = prefix + keyword;
  if (draft.keyword === undefined) return false;
  draft.strings.set(draft.keyword, (draft.strings.get(draft.keyword) ?? '') + (quoted ?? ''));
  return quoted !== undefined;
}

function finish(draft: Draft): Entry | undefined {
  const {strings, comments, notes, references, flags, isObsolete, line} = draft;
  const get = (keyword: string) => strings.get(keyword)?.replace(ESCAPE, unescape);
  const [id, pluralId] = [get('msgid'), get('msgid_plural')];
  const [translation, ...forms] = [...strings.keys()]
    .filter((keyword) => keyword.startsWith('msgstr'))
    .map((keyword) => get(keyword) ?? '');
  if (draft.brokenLine || id === undefined || translation === undefined) return undefined;
  const plural = pluralId === undefined ? undefined : {id: pluralId, forms};
  const [context, previous] = [get('msgctxt'), get('|msgid')];
  const remarks = {comments, notes, references, flags};
  return {context, id, translation, plural, ...remarks, previous, isObsolete, line};
}

const ESCAPE = /(?:\\[0-7]{1,3}|\\x[\da-f]{1,2})+|\\./gi;

function unescape(written: string): string {
  if (!/^\\[\dx]/.test(written)) return ESCAPES[written.charAt(1)] ?? written.charAt(1);
  const codes = written.split('\\').slice(1);
  const bytes = codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`));
  return Buffer.from(bytes).toString();
}
