import {mergeCatalogue} from '../../content/catalogues/merge.ts';
import {mergeFrontMatter, splitPage} from './front-matter.ts';
import {
  clashesOf,
  linesOf,
  mapSides,
  mergeLines,
  withMarkers,
  type Merged,
  type Sides,
} from './lines.ts';
import {isRedirectFile} from './moves.ts';
import {mergeRedirects} from './redirects.ts';
import {isPage} from './version.ts';

/** For a file whose entries stand alone: those that agree are merged, and elsewhere ours stay. */
export type EntryMerger = (texts: Sides<string>) => {text: string; conflicts: {line: number}[]};

const BY_ENTRY: [matches: (name: string) => boolean, merge: EntryMerger][] = [
  [isRedirectFile, mergeRedirects],
  [
    (name) => /^locale\/.*\.po$/.test(name),
    ({base, ours, theirs}) => mergeCatalogue(base, ours, theirs),
  ],
];

export const entryMergerFor = (name: string) => BY_ENTRY.find(([matches]) => matches(name))?.[1];

/** For any other text, which is merged whole or not at all. With clashes, `text` has markers. */
export function mergeText(name: string, texts: Sides<string>): {text: string; lines: number[]} {
  const merged = (isPage(name) && mergePage(texts)) || mergeLines(mapSides(texts, linesOf));
  return {text: withMarkers(merged), lines: clashesOf(merged).map(({line}) => line)};
}

function mergePage(texts: Sides<string>): Merged | undefined {
  const parts = mapSides(texts, splitPage);
  const head = mergeFrontMatter(mapSides(parts, (part) => part.head));
  if (head === undefined) return undefined;
  const offset = linesOf(parts.ours.head).length;
  const body = mergeLines(mapSides(parts, (part) => linesOf(part.body))).map((part) =>
    typeof part === 'string' ? part : {...part, line: part.line + offset},
  );
  return [...linesOf(head), ...body];
}
