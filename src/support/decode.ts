import {isUtf8} from 'node:buffer';

/** `mixed` is UTF-8 with a few bytes of Windows-1252, as a paste between two editors leaves. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'mixed';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` at the end of each line. */
  text: string;
  encoding: Encoding;
  /** If some characters are a guess, which the caller should report: the line of the first. */
  guessedLine?: number;
}

const WINDOWS_1252 = new TextDecoder('windows-1252');

/** In bytes that are read as Latin-1: a character of UTF-8, or else a stray byte. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Reads a text file's bytes, whichever editor saved them. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectUnicode(bytes);
  if (!encoding) return guessText(Buffer.from(bytes));
  return {text: normalise(new TextDecoder(encoding).decode(bytes)), encoding};
}

function normalise(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r{0,2}\n|\r/g, '\n');
}

/** Windows-1252 can look like UTF-8 by chance, as in the French "été »", so the majority decides. */
function guessText(bytes: Buffer): DecodedText {
  const latin1 = bytes.toString('latin1');
  let [leadOfUtf8, firstStray] = [0, latin1.length];
  for (const {0: written, index} of latin1.matchAll(BEYOND_ASCII)) {
    leadOfUtf8 += written.length > 1 ? 1 : -1;
    if (written.length === 1) firstStray = Math.min(firstStray, index);
  }
  const guessedLine = normalise(latin1.slice(0, firstStray)).split('\n').length;
  if (leadOfUtf8 <= 0)
    return {text: normalise(fromWindows1252(bytes)), encoding: 'windows-1252', guessedLine};

  const mended = latin1.replace(BEYOND_ASCII, (written) =>
    written.length > 1
      ? written
      : Buffer.from(fromWindows1252(Buffer.from(written, 'latin1'))).toString('latin1'),
  );
  return {
    text: normalise(Buffer.from(mended, 'latin1').toString()),
    encoding: 'mixed',
    guessedLine,
  };
}

/** Unless it streams, Node 20 decodes Windows-1252 as Latin-1 and loses "€" and curly quotes. */
const fromWindows1252 = (bytes: Buffer) => WINDOWS_1252.decode(bytes, {stream: true});

function detectUnicode(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, 512);
  const zerosAt = (parity: number) =>
    sample.filter((byte, at) => !byte && at % 2 === parity).length;
  if (sample.includes(0)) {
    if (zerosAt(1) > sample.length / 4) return 'utf-16le';
    if (zerosAt(0) > sample.length / 4) return 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : undefined;
}
