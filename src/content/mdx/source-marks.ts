import type {Extension, Handle} from 'mdast-util-from-markdown';

/** A stretch of a page's text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

declare module 'mdast' {
  interface Data {
    /** Where a link, picture or definition spells its address, with its `<brackets>` if any. */
    destination?: Span;
    /** How many `:::` lines a container directive has: 2, unless it is left open. */
    fences?: number;
  }
}

const markDestination: Handle = function ({start, end}) {
  const node = this.stack.at(-1);
  if (node) node.data = {...node.data, destination: {start: start.offset, end: end.offset}};
};

const countFence: Handle = function () {
  const node = this.stack.findLast(({type}) => type === 'containerDirective');
  if (node?.type !== 'containerDirective') return;
  node.data = {...node.data, fences: (node.data?.fences ?? 0) + 1};
};

/** Keeps two facts about the source that the syntax tree would forget. It changes no syntax. */
export const sourceMarks: Extension = {
  enter: {
    resourceDestination: markDestination,
    definitionDestination: markDestination,
    directiveContainerFence: countFence,
  },
};
