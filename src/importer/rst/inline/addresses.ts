import {unescape} from '../names.ts';
import type {Match} from './markup.ts';
import type {Scanner} from './scanner.ts';

/** Only a known scheme makes a link, or "note:this" would be one. */
const SCHEMES =
  'https?|s?ftp|file|mailto|news|nntp|telnet|tel|sips?|ssh|git|irc|ldap|smb|urn|gopher|rtsp|nfs|imap|pop|about';
const URL_CHARACTER = String.raw`[-\w.!~*'()[\];/:@&=+$,%?#\0]`;
const EMAIL_CHARACTER = String.raw`[-\w!~*'{|}/#?^\x60&=+$%\0]`;
const ADDRESS = new RegExp(
  String.raw`(?<![a-z0-9])(?:(?:${SCHEMES}):${URL_CHARACTER}+|` +
    String.raw`(?<email>${EMAIL_CHARACTER}(?:\.?${EMAIL_CHARACTER}){0,63}(?<!\0)@${EMAIL_CHARACTER}(?:${EMAIL_CHARACTER}|\.){1,255}))`,
  'gi',
);
const LAST_CHARACTER = /[\w~*/=+]/;

/** The web and e-mail addresses that stand bare in the plain text from `from` to `to`. */
export function findAddresses(scanner: Scanner, from: number, to: number): Match[] {
  const text = scanner.text.slice(from, to);
  if (!/:\S|@/.test(text)) return [];
  const matches: Match[] = [];
  ADDRESS.lastIndex = 0;
  for (let match; (match = ADDRESS.exec(text));) {
    const isEmail = match.groups?.email !== undefined;
    // Quotes and the like are allowed in a mailbox's name, but at its start they are punctuation.
    const start = from + match.index + (isEmail ? Math.max(0, match[0].search(/\w/)) : 0);
    const shortest = from + match.index + match[0].indexOf(isEmail ? '@' : ':') + 2;
    let end = from + ADDRESS.lastIndex;
    while (end >= shortest && !endsAddress(scanner, end, to)) end--;
    if (end < shortest || !scanner.canStartAt(start)) continue;
    const value = unescape(scanner.source.slice(start, end));
    const url = isEmail ? `mailto:${value}` : value;
    matches.push({start, end, node: {type: 'url', at: scanner.positionAt(start), value, url}});
  }
  return matches;
}

function endsAddress(scanner: Scanner, end: number, limit: number): boolean {
  if (scanner.text[end] === '>') return true;
  return (
    LAST_CHARACTER.test(scanner.text.charAt(end - 1)) && (end === limit || scanner.canEndAt(end))
  );
}
