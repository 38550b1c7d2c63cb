import {isUtf8} from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` at the end of each line. */
  text: string;
  /** `windows-1252` is a guess, which the caller should report. */
  encoding: Encoding;
}

/** Reads a text file's bytes, whichever editor saved them. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1 and loses "€" and curly quotes.
  const text = decoder.decode(bytes, {stream: encoding === 'windows-1252'});
  return {text: text.replace(/^\ufeff+/, '').replace(/\r{0,2}\n|\r/g, '\n'), encoding};
}

function detectEncoding(bytes: Uint8Array): Encoding {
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
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
