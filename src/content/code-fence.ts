/** What follows the language on a fence's first line. */
export interface FenceOptions {
  title?: string;
  /** A diagram's description. */
  alt?: string;
  /** A file to embed, relative to the page, and the texts on its first and last lines. */
  file?: string;
  from?: string;
  to?: string;
  /** Such as `2,4-6`. */
  highlight?: string;
  firstLineNumber?: number;
  /** Words that are none of the above. */
  unknown: string[];
}

const TEXT_OPTIONS = ['title', 'alt', 'file', 'from', 'to'] as const;

// A value ends at a quote before a space, so that it may hold quotes of either kind.
const OPTION = /(\w+)=(["'])(.*?)\2(?=\s|$)|\{([\d,\s-]+)\}|\S+/g;

export function parseFenceOptions(meta: string | null | undefined): FenceOptions {
  const options: FenceOptions = {unknown: []};
  for (const [word, name, , value, lines] of (meta ?? '').matchAll(OPTION)) {
    const option = TEXT_OPTIONS.find((known) => known === name);
    const numbering = /^showLineNumbers(?:=(\d+))?$/.exec(word);
    if (option) options[option] = value;
    else if (lines) options.highlight = lines.replace(/\s/g, '');
    else if (numbering) options.firstLineNumber = Number(numbering[1] ?? 1);
    else options.unknown.push(word);
  }
  return options;
}

/** The lines of an embedded file that a fence asks for, dedented, or the option whose text is on no line. */
export function excerptOf(
  text: string,
  {from, to}: Pick<FenceOptions, 'from' | 'to'>,
): {code: string} | {missing: 'from' | 'to'} {
  const lines = text.replace(/\n$/, '').split('\n');
  const first = from === undefined ? 0 : lines.findIndex((line) => line.includes(from));
  if (first < 0) return {missing: 'from'};
  const last =
    to === undefined
      ? lines.length - 1
      : lines.findIndex((line, index) => index >= first && line.includes(to));
  if (last < 0) return {missing: 'to'};
  return {code: dedent(lines.slice(first, last + 1)).join('\n')};
}

function dedent(lines: string[]): string[] {
  const margin = lines
    .map((line) => line.search(/\S/))
    .reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  return lines.map((line) => line.slice(margin));
}
