import type {Span} from '../mdx/source-marks.ts';
import {decodeText, type Encoding} from '../../support/decode.ts';
import {Refusal} from '../../support/refusal.ts';

/** A replacement, by offsets in the text that `decodeText` gives. */
export interface Edit extends Span {
  file: string;
  text: string;
}

/** Applies edits to a file's bytes, keeping its encoding, byte-order mark and line ends. */
export function applyEdits(bytes: Buffer, edits: Edit[]): Buffer {
  const {encoding} = decodeText(bytes);
  const raw = decodeExactly(bytes, encoding);
  const offsets = rawOffsets(raw);
  const lineEnd = /\r?\n|\r/.exec(raw)?.[0] ?? '\n';

  let result = '';
  let done = 0;
  for (const {file, start, end, text} of edits.toSorted((a, b) => a.start - b.start)) {
    if (encoding === 'mixed' || (encoding === 'windows-1252' && /\P{ASCII}/u.test(text))) {
      throw new Refusal(
        `${file} is saved, at least in part, in a legacy code page; save it as UTF-8 first`,
      );
    }
    result += raw.slice(done, offsets[start]) + text.replaceAll('\n', lineEnd);
    done = offsets[end] ?? raw.length;
  }
  return encodeExactly(result + raw.slice(done), encoding);
}

/** Where each character of the decoded text, and its end, lie in the raw text. */
function rawOffsets(raw: string): number[] {
  const characters = raw.matchAll(/\r{0,2}\n|[^]|$/g);
  const marks = /^\ufeff*/.exec(raw)?.[0].length;
  return Array.from(characters, ({index}) => index).slice(marks);
}

// Latin-1 stands in for Windows-1252: both have a character a byte, and it restores every byte.
const CODECS = {
  'utf-8': 'utf8',
  'utf-16le': 'utf16le',
  'utf-16be': 'utf16le',
  'windows-1252': 'latin1',
  mixed: 'latin1',
} as const;

function decodeExactly(bytes: Buffer, encoding: Encoding): string {
  const ordered = encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  return ordered.toString(CODECS[encoding]);
}

function encodeExactly(text: string, encoding: Encoding): Buffer {
  const bytes = Buffer.from(text, CODECS[encoding]);
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
