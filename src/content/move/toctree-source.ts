import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  stringify,
  type Node,
  type YAMLSeq,
} from 'yaml';
import type {Span} from '../mdx/source-marks.ts';
import type {Page} from '../pages.ts';
import type {Edit} from './edit.ts';

/** Edits to a page's toctree that leave its layout, quotes and comments alone. */
export interface ToctreeSource {
  respell: (index: number, path: string) => Edit;
  remove: (index: number) => Edit[];
  append: (path: string, title?: string) => Edit;
}

export function toctreeSourceOf({file, text}: Page): ToctreeSource | undefined {
  // With its opening ---, so that offsets in the YAML are offsets in the page.
  const yaml = /^---[ \t]*\n(?:.*\n)*?(?=---)/.exec(text)?.[0] ?? '';
  const list = parseDocument(yaml).get('toctree', true);
  if (!isSeq<Node>(list)) return undefined;

  const edit = ({start, end}: Span, replacement: string) => ({file, start, end, text: replacement});
  const insert = (offset: number, addition: string) => edit({start: offset, end: offset}, addition);
  /** The whole lines of an item in a block list, from its dash. */
  const linesOf = (item: unknown): Span => ({
    start: text.lastIndexOf('\n', text.lastIndexOf('-', spanOf(item).start - 1)) + 1,
    end: text.indexOf('\n', spanOf(item).end - 1) + 1,
  });

  return {
    respell(index, path) {
      const item = list.items[index];
      const scalar = isMap(item) ? item.get('path', true) : item;
      const type = isScalar(scalar) ? scalar.type : undefined;
      const isQuoted = type === 'QUOTE_SINGLE' || type === 'QUOTE_DOUBLE';
      const spelt = isQuoted
        ? stringify(path, {defaultStringType: type, lineWidth: 0})
        : plain(path);
      return edit(spanOf(scalar), spelt.trimEnd());
    },
    remove(index) {
      if (list.flow) return [edit(withComma(list, index), '')];
      const removal = edit(linesOf(list.items[index]), '');
      if (list.items.length > 1) return [removal];
      const colon = /^["']?toctree["']? *:/m.exec(yaml);
      return [insert((colon?.index ?? 0) + (colon?.[0].length ?? 0), ' []'), removal];
    },
    append(path, title) {
      const entry =
        title === undefined ? plain(path) : `{path: ${plain(path)}, title: ${plain(title)}}`;
      const last = list.items.at(-1);
      if (!last) return edit(spanOf(list), `[${entry}]`);
      if (list.flow) return insert(spanOf(last).end, `, ${entry}`);
      const {start, end} = linesOf(last);
      return insert(end, `${text.slice(start, text.indexOf('-', start))}- ${entry}\n`);
    },
  };
}

function spanOf(node: unknown): Span {
  const [start = 0, end = 0] = (isNode(node) ? node.range : undefined) ?? [];
  return {start, end};
}

/** An item of a `[flow, list]` and the comma that parts it from its neighbour. */
function withComma({items}: YAMLSeq<Node>, index: number): Span {
  const {start, end} = spanOf(items[index]);
  if (index > 0) return {start: spanOf(items[index - 1]).end, end};
  return {start, end: items.length > 1 ? spanOf(items[1]).start : end};
}

/** Without quotes, unless YAML would read the text as something else in a list of either style. */
function plain(text: string): string {
  const options = {collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0} as const;
  return stringify([text], options).trim().slice(1, -1).trim();
}
