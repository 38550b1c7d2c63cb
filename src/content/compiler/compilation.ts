import type {Element, ElementContent} from 'hast';
import type {Node} from 'mdast';
import type {State} from 'mdast-util-to-hast';
import type {Document} from '../mdx/document.ts';
import type {Outline} from '../outline.ts';
import type {PlainData} from '../plain-data.ts';
import type {CompiledPage} from './compiled-page.ts';

declare module 'hast' {
  interface Element {
    /** React props, which unlike `properties` may hold arrays and objects. */
    props?: Record<string, PlainData | undefined>;
  }
}

/** What the handlers know of the page that is being compiled. */
export interface Compilation extends Pick<CompiledPage, 'media'> {
  page: Document;
  outline: Outline;
  expressions: string[];
  /** Reads a file of the content folder, and remembers that the page depends on it. */
  read: (file: string) => {bytes: Uint8Array; digest: string} | undefined;
}

export type Handler<Type extends Node> = (
  node: Type,
  state: State,
  compilation: Compilation,
) => ElementContent | ElementContent[] | undefined;

export function element(
  tagName: string,
  props: Record<string, PlainData | undefined> = {},
  children: ElementContent[] = [],
): Element {
  return {type: 'element', tagName, properties: {}, props, children};
}

export function text(value: string): ElementContent {
  return {type: 'text', value};
}

/** Markup that the parent component receives as the prop `name`, instead of as a child. */
export function slot(name: string, children: ElementContent[]): Element {
  return element('Slot', {name}, children);
}
