/** A place in a source. `file` is only a name to the parser. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A line, or what is left of one inside a list item or a cell, and where that starts. */
export interface Line extends Position {
  text: string;
}

/** Lines that hold inline markup. They stay raw so that a caller can translate them first. */
export type Text = Line[];

type Node<Type extends string, Fields = unknown> = {type: Type; at: Position} & Fields;

export type Numbering = 'arabic' | 'loweralpha' | 'upperalpha' | 'lowerroman' | 'upperroman';

export interface Definition {
  term: Text;
  classifiers: Text[];
  children: Block[];
}

export interface Field {
  name: Text;
  children: Block[];
}

export interface Cell {
  rowSpan: number;
  colSpan: number;
  children: Block[];
}

/** Where a target leads: to an address, to another target, or (neither) to the place it marks. */
export interface Destination {
  url?: string;
  alias?: string;
}

export type Directive = Node<
  'directive',
  {
    /** In lower case. */
    name: string;
    argument: Text;
    options: Map<string, string>;
    content: Line[];
    /** The content parsed, if the directive's shape asks for that. */
    children: Block[];
    /** The whole directive as it was written. */
    source: Line[];
  }
>;

export type Block =
  | Node<'heading', {level: number; text: Text}>
  | Node<'paragraph', {text: Text; introducesLiteral: boolean}>
  | Node<'transition'>
  | Node<'literalBlock', {value: string}>
  | Node<'doctest', {value: string}>
  | Node<'lineBlock', {lines: {indent: number; text: Text}[]}>
  | Node<'blockQuote', {children: Block[]; attribution?: Text}>
  | Node<'bulletList', {items: Block[][]}>
  | Node<'enumeratedList', {numbering: Numbering; start: number; items: Block[][]}>
  | Node<'definitionList', {items: Definition[]}>
  | Node<'fieldList', {items: Field[]}>
  | Node<'optionList', {items: {options: string; children: Block[]}[]}>
  | Node<'table', {headerRows: number; rows: Cell[][]}>
  | Node<'footnote', {label: string; children: Block[]}>
  | Node<'citation', {label: string; children: Block[]}>
  /** An anonymous target has no name. */
  | Node<'target', {name?: string} & Destination>
  | Node<'substitution', {name: string; directive: Directive}>
  | Node<'comment', {value: string}>
  /** Markup that could not be read. It has been reported, and is kept as it was written. */
  | Node<'malformed', {value: string}>
  | Directive;

export type Inline =
  | Node<'text' | 'emphasis' | 'strong' | 'literal' | 'inlineTarget', {value: string}>
  /** `value` has its backslash escapes applied; `raw` still has them. */
  | Node<'role', {name?: string; value: string; raw: string}>
  /** Without a destination of its own, it refers to the target named like its text. */
  | Node<'reference', {value: string; anonymous: boolean} & Destination>
  | Node<'url', {value: string; url: string}>
  | Node<'footnoteReference' | 'citationReference', {label: string}>
  | Node<'substitutionReference', {name: string; link?: 'named' | 'anonymous'}>
  | Node<'malformed', {value: string}>;

export type BlockOf<Type extends Block['type']> = Extract<Block, {type: Type}>;
export type InlineOf<Type extends Inline['type']> = Inline & {type: Type};

/** Receives each fault in the source. Parsing goes on after it. */
export type Report = (at: Position, message: string, rule: string) => void;
