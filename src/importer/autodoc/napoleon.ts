import type {DocLine} from '../python/definitions.ts';

/** A named thing in a section: `name (type): text`, or `name : type` with its text below. */
interface Item {
  at: DocLine;
  name: string;
  type: string;
  body: DocLine[];
}

interface Section {
  at: DocLine;
  title: string;
  body: DocLine[];
  isNumpy: boolean;
}

const indentOf = ({text}: DocLine) => text.search(/\S/);
const indented = (lines: DocLine[], by: number) =>
  lines.map((line) => ({...line, text: line.text && ' '.repeat(by) + line.text}));

function dedented(lines: DocLine[]): DocLine[] {
  const margin = Math.min(...lines.filter(({text}) => text).map(indentOf));
  return lines.map((line) => ({...line, text: line.text.slice(margin)}));
}

/** A marker, with lines that hang from it. */
const hanging = (at: DocLine, marker: string, body: DocLine[]) => [
  {...at, text: marker},
  ...indented(body, 3),
];

const fields = (key: string, typeKey: string) => (section: Section) =>
  itemsOf(section).flatMap(({at, name, type, body}) =>
    name.split(/, */).flatMap((each) => {
      const escaped = each.replace(/\\?\*/g, '\\*');
      const typeLine = type ? {...at, text: `:${typeKey} ${escaped}: ${type}`} : [];
      return hanging(at, `:${key} ${escaped}:`, body).concat(typeLine);
    }),
  );

/** Under Google's style the text is one item, which need not have a type. */
const result = (key: string, typeKey: string) => (section: Section) => {
  const {at, body, isNumpy} = section;
  const [first, ...rest] = body;
  const items = isNumpy ? itemsOf(section) : [];
  if (items.length > 1) return hanging(at, `:${key}:`, body);
  const [, written, text] = (!isNumpy && first && splitAtColon(first.text)) || [];
  const type = items[0] ? items[0].type || items[0].name : written;
  const lines =
    items[0]?.body ?? (first && text !== undefined ? [{...first, text}, ...dedented(rest)] : body);
  return hanging(at, `:${key}:`, lines).concat(type ? {...at, text: `:${typeKey}: ${type}`} : []);
};

const attributes = (section: Section) =>
  itemsOf(section).flatMap(({at, name, type, body}) => {
    const head = [`.. attribute:: ${name}`, ...(type ? [`   :type: ${type}`] : []), ''];
    return [...head.map((text) => ({...at, text})), ...indented(body, 3), {...at, text: ''}];
  });

const admonition =
  (name?: string) =>
  ({at, title, body}: Section) =>
    hanging(at, `.. ${name ?? title.toLowerCase()}::`, [{...at, text: ''}, ...body]);

const rubric = ({at, title, body}: Section) => [
  {...at, text: `.. rubric:: ${title}`},
  {...at, text: ''},
  ...body,
];

const SECTIONS: [titles: RegExp, write: (section: Section) => DocLine[]][] = [
  [/^((keyword )?arg(ument)?s|(other )?parameters|receives?)$/, fields('param', 'type')],
  [/^raises?$/, fields('raises', '')],
  [/^returns?$/, result('returns', 'rtype')],
  [/^yields?$/, result('yields', 'yield type')],
  [/^attributes$/, attributes],
  [/^(attention|caution|danger|error|hint|important|note|tip|todo)$/, admonition()],
  [/^warn(ing)?s?$/, admonition('warning')],
  [/^see also$/, admonition('seealso')],
  [/^(examples?|notes|references|methods)$/, rubric],
];

const writerOf = (title: string) => SECTIONS.find(([titles]) => titles.test(title.toLowerCase()));

/** A colon that belongs to no role or literal. */
const splitAtColon = (text: string) =>
  /^((?::[\w:]+:`[^`]*`|`[^`]*`|[^:`])+):(?: +|$)(.*)/.exec(text);

function itemsOf({body, isNumpy}: Section): Item[] {
  const groups: [DocLine, ...DocLine[]][] = [];
  for (const line of body) {
    if (indentOf(line) === 0) groups.push([line]);
    else groups.at(-1)?.push(line);
  }
  return groups.map(([at, ...rest]) => {
    const [, head = at.text, after = ''] = splitAtColon(at.text) ?? [];
    if (isNumpy) return {at, name: head.trim(), type: after, body: dedented(rest)};
    const [, name = head, type = ''] = /^(.+?) *\((.*)\) *$/.exec(head) ?? [];
    return {at, name, type, body: [{...at, text: after}, ...dedented(rest)]};
  });
}

/** The section that starts at `index`, and how many lines it has. */
function sectionAt(doc: DocLine[], index: number): [Section, length: number] | undefined {
  const isNumpyTitle = (at: number) =>
    !!writerOf(doc[at]?.text ?? '') && /^[-=]{3,}$/.test(doc[at + 1]?.text ?? '');
  const [at, next] = [doc[index], doc[index + 1]];
  const isNumpy = isNumpyTitle(index);
  if (!at || !next || !(isNumpy || (at.text.endsWith(':') && indentOf(next) > 0))) return undefined;
  const start = index + (isNumpy ? 2 : 1);
  let end = start;
  for (let line; (line = doc[end]) && !(isNumpy ? isNumpyTitle(end) : indentOf(line) === 0);) end++;
  const body = dedented(doc.slice(start, end));
  return [{at, title: at.text.replace(/:$/, ''), body, isNumpy}, end - index];
}

/** Rewrites the sections of a Google or NumPy docstring as RST, as `sphinx.ext.napoleon` does. */
export function fromNapoleon(doc: DocLine[]): DocLine[] {
  const lines: DocLine[] = [];
  for (let index = 0, line; (line = doc[index]);) {
    const [section, length = 1] = sectionAt(doc, index) ?? [];
    const write = section && writerOf(section.title)?.[1];
    const blank = {...line, text: ''};
    lines.push(...(write ? [blank, ...write(section), blank] : [line]));
    index += write ? length : 1;
  }
  return lines;
}
