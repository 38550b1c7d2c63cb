import {outlineOf} from '../../outline.ts';
import {readPage, type Page} from '../../pages.ts';
import type {Problem} from '../../../support/problem.ts';
import {parseDocument, type Document} from '../../mdx/document.ts';
import {referencesOf, type Reference} from '../../mdx/references.ts';
import {PAGE_RULES} from '../rules.ts';

/** What is kept of a page once its tree is dropped: little enough to pass between threads. */
export interface InspectedPage extends Page {
  /** Without a tree, the page's anchors and references are unknown. */
  isParsed: boolean;
  anchors: Set<string>;
  references: Reference[];
}

export function inspectPage(folder: string, id: string): InspectedPage {
  const page = readPage(folder, id);
  const document = parseDocument(page);
  const problems = Object.entries(PAGE_RULES).flatMap(([rule, [severity, find]]) =>
    [...find(document)].map((finding): Problem => ({...finding, file: page.file, severity, rule})),
  );
  return {
    ...page,
    problems,
    isParsed: document.tree !== undefined,
    anchors: anchorsOf(document),
    references: referencesOf(document),
  };
}

function anchorsOf({tree, all}: Document): Set<string> {
  const footnotes = all('footnoteDefinition').map(({identifier}) => `fn-${encodeURI(identifier)}`);
  return new Set([...(tree ? outlineOf(tree).anchors : []), ...footnotes]);
}

export interface Job {
  folder: string;
  ids: string[];
  /** The index of the next page that no thread has taken, in shared memory. */
  next: Int32Array;
}

/** Takes pages from the job until none is left. */
export function inspectShare({folder, ids, next}: Job): InspectedPage[] {
  const take = () => ids[Atomics.add(next, 0, 1)];
  const pages: InspectedPage[] = [];
  for (let id = take(); id !== undefined; id = take()) pages.push(inspectPage(folder, id));
  return pages;
}
