import type {Catalogue, Entry} from './catalogue.ts';

/** As gettext's own tools, so that a file looks the same whichever wrote it last. */
const WIDTH = 79;

const ESCAPES: Partial<Record<string, string>> = {'\n': 'n', '\t': 't', '\r': 'r'};

export function writePo({header, entries}: Catalogue): string {
  const live = entries.filter(({isObsolete}) => !isObsolete);
  const obsolete = entries.filter(({isObsolete}) => isObsolete);
  return [header, ...live, ...obsolete].map(writeEntry).join('\n');
}

function writeEntry(entry: Entry): string {
  const {context, id, translation, plural, previous, flags, isObsolete} = entry;
  const prefix = isObsolete ? '#~ ' : '';
  const forms = plural && [translation, ...plural.forms];
  const lines = [
    ...entry.comments.map((comment) => `# ${comment}`.trimEnd()),
    ...entry.notes.map((note) => `#. ${note}`),
    ...entry.references.map((reference) => `#: ${reference}`),
    ...(flags.length > 0 ? [`#, ${flags.join(', ')}`] : []),
    ...field(isObsolete ? '#~| ' : '#| ', 'msgid', previous),
    ...field(prefix, 'msgctxt', context),
    ...field(prefix, 'msgid', id),
    ...field(prefix, 'msgid_plural', plural?.id),
    ...(forms?.flatMap((form, index) => field(prefix, `msgstr[${index}]`, form)) ??
      field(prefix, 'msgstr', translation)),
  ];
  return `${lines.join('\n')}\n`;
}

function field(prefix: string, keyword: string, value: string | undefined): string[] {
  if (value === undefined) return [];
  const lines = value.split(/(?<=\n)/).map(escape);
  const whole = `${prefix}${keyword} "${lines.join('')}"`;
  if (lines.length === 1 && whole.length <= WIDTH) return [whole];
  const folded = lines.flatMap((line) => fold(line, WIDTH - prefix.length - 2));
  return [`${prefix}${keyword} ""`, ...folded.map((line) => `${prefix}"${line}"`)];
}

function escape(text: string): string {
  return text.replace(/["\\\n\t\r]/g, (mark) => `\\${ESCAPES[mark] ?? mark}`);
}

/** Breaks only after a space, and so never inside an escape, a character or an address. */
function fold(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(/(?<= )/)) {
    if (line && line.length + word.length > width) {
      lines.push(line);
      line = '';
    }
    line += word;
  }
  return [...lines, line];
}
