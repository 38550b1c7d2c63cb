import {isDeepStrictEqual} from 'node:util';
import {isMap, isNode, isSeq, parseDocument, type Document} from 'yaml';
import {mapSides, mergeList, type Sides} from './lines.ts';

/** A page's front matter, with its fences and the blank line after them, and the rest. */
export function splitPage(text: string): {head: string; body: string} {
  const head = /^---[ \t]*\n(?:.*\n)*?---[ \t]*\n\n?/.exec(text)?.[0] ?? '';
  return {head, body: text.slice(head.length)};
}

/** Merges field by field, and the toctree entry by entry. Gives nothing if a field clashes. */
export function mergeFrontMatter(heads: Sides<string>): string | undefined {
  if (heads.theirs === heads.base) return heads.ours;
  if (heads.ours === heads.base) return heads.theirs;
  const documents = mapSides(heads, (head): Document =>
    parseDocument(head.replace(/^---.*\n|---\s*$/g, '')),
  );
  const isFields = ({errors, contents}: Document) =>
    errors.length === 0 && (!contents || isMap(contents));
  if (!Object.values(documents).every(isFields)) return undefined;

  const fields = mapSides(
    documents,
    (document) => (document.toJS() ?? {}) as Record<string, unknown>,
  );
  const merged = documents.ours;
  for (const key of Object.keys({...fields.base, ...fields.theirs})) {
    const {base, ours, theirs} = mapSides(fields, (values) => values[key]);
    if (isDeepStrictEqual(theirs, base) || isDeepStrictEqual(theirs, ours)) continue;
    if (key === 'toctree') {
      if (!mergeToctree(documents)) return undefined;
    } else if (!isDeepStrictEqual(ours, base)) return undefined;
    else if (theirs === undefined) merged.delete(key);
    else merged.set(key, documents.theirs.get(key, true));
  }
  if (!isMap(merged.contents) || merged.contents.items.length === 0) return '';
  return `---\n${merged.toString({lineWidth: 0, flowCollectionPadding: false})}---\n\n`;
}

/** Changes ours in place, so that its layout and comments stay. Fails if titles clash. */
function mergeToctree(documents: Sides<Document>): boolean {
  const lists = mapSides(documents, (document) => {
    const list = document.get('toctree', true);
    const items = isSeq(list) ? list.items.filter(isNode) : [];
    return new Map(items.map((item) => [JSON.stringify(item), item]));
  });
  const items = [...new Set(mergeList(mapSides(lists, (list) => [...list.keys()])))].map(
    (key) => lists.ours.get(key) ?? lists.theirs.get(key),
  );
  const paths = items.map((item) => JSON.stringify(isMap(item) ? item.get('path') : item));
  if (new Set(paths).size < paths.length) return false;

  const list = documents.ours.get('toctree', true);
  if (isSeq(list)) list.items = items;
  else documents.ours.set('toctree', documents.ours.createNode(items));
  return true;
}
