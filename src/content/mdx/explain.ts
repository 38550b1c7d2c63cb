import {htmlTagNames} from 'html-tag-names';
import {htmlVoidElements} from 'html-void-elements';
import {lineFrom, offsetAt, type Place} from './lines.ts';

/** What the MDX parser throws. */
interface ParserError extends Partial<Place> {
  reason: string;
  source?: string;
  ruleId?: string;
}

export interface SyntaxMistake {
  offset: number;
  message: string;
  /** How many characters at `offset` were meant as text. The page can be read on without them. */
  strayLength?: number;
}

function isParserError(error: unknown): error is ParserError {
  return error instanceof Error && 'reason' in error;
}

const stray = (offset: number, message: string, strayLength = 1) => ({
  offset,
  message,
  strayLength,
});
const fatal = (offset: number, message: string) => ({offset, message});

/** Turns the parser's complaint about where it stopped into the writer's mistake and its remedy. */
export function explain(error: unknown, text: string): SyntaxMistake {
  if (!isParserError(error)) {
    // The parser trips over a few pages without saying where.
    const suspects = 'a tag left open in an underlined heading, or very deep nesting';
    return fatal(0, `MDX cannot read this page; look for ${suspects}`);
  }
  const stop = offsetAt(text, {line: error.line ?? 1, column: error.column ?? 1});
  switch (error.source) {
    case 'micromark-extension-mdxjs-esm':
      return explainKeyword(text, stop);
    case 'micromark-extension-mdx-expression':
      return explainBrace(text, openingBrace(text, stop));
    case 'micromark-extension-mdx-jsx':
      return explainBracket(text, text.lastIndexOf('<', stop - 1), error.reason);
    case 'mdast-util-mdx-jsx':
      return explainNesting(text, text.lastIndexOf('<', stop), error);
    default:
      return fatal(stop, `MDX cannot read this (${error.reason}); simplify it`);
  }
}

function explainKeyword(text: string, stop: number): SyntaxMistake {
  const starts = [...text.matchAll(/(?<=^|\n *\n)(?:import|export) /g)];
  const offset = starts.findLast(({index}) => index <= stop)?.index ?? stop;
  const word = text.slice(offset, offset + 'import'.length);
  return stray(
    offset,
    `a paragraph that starts with "${word}" is read as JavaScript; start it with a capital or another word`,
  );
}

/** The outermost `{` of the paragraph that is still open at `stop`, or else the last one. */
function openingBrace(text: string, stop: number): number {
  const start = Math.max(0, text.lastIndexOf('\n\n', stop - 1));
  const open: number[] = [];
  for (let at = start; at < stop; at++) {
    if (text[at] === '{' && text[at - 1] !== '\\') open.push(at);
    if (text[at] === '}') open.pop();
  }
  return open[0] ?? Math.max(0, text.lastIndexOf('{', stop));
}

function explainBrace(text: string, offset: number): SyntaxMistake {
  if (text[offset - 1] === '=') {
    return fatal(offset, 'this value cannot be read; look for a missing comma, quote or bracket');
  }
  if (text.startsWith('{/*', offset)) {
    return fatal(offset, 'this comment is not closed; end it with */}');
  }
  return stray(offset, '"{" starts JavaScript in MDX; write \\{ or put the text in `backticks`');
}

function explainBracket(text: string, offset: number, reason: string): SyntaxMistake {
  const rest = lineFrom(text, offset);
  if (rest.startsWith('<<<<<<<')) return fatal(offset, 'this is a merge conflict; resolve it');
  if (rest.startsWith('<!--')) return stray(offset, 'this comment is not closed; end it with -->');
  const address = /^<([a-z]+:\/\/[^\s>]+|[^\s>@]+@[^\s>]+)>/.exec(rest)?.[1];
  if (address)
    return stray(
      offset,
      `MDX has no <address> links; write ${address} without < and >`,
      address.length + 2,
    );
  const name = /^<\/?([A-Za-z][A-Za-z\d]*)(?![^\s>/])/.exec(rest)?.[1];
  if (name && isTagName(name) && reason.includes('attribute')) {
    return fatal(
      offset,
      `this <${name}> tag is malformed; write each prop as name="value", then >`,
    );
  }
  return stray(offset, '"<" starts a tag in MDX; write \\< or put the text in `backticks`');
}

function explainNesting(text: string, offset: number, error: ParserError): SyntaxMistake {
  const tag = /^<[^\s>]*/.exec(lineFrom(text, offset))?.[0] ?? '<';
  if (error.ruleId === 'unexpected-closing-slash') {
    return stray(offset, `${tag}> closes nothing; remove it, or add its opening tag`);
  }
  // The tag that was left open is named only in the parser's sentence.
  const [, name, line, column] = /`<([^`]*)>` \((\d+):(\d+)/.exec(error.reason) ?? [];
  if (name === undefined) {
    const remedy = error.reason.startsWith('Expected the closing')
      ? 'put both tags on one line, or each on a line of its own'
      : 'a closing tag holds nothing but its name';
    return fatal(offset, `${tag}> cannot close here; ${remedy}`);
  }
  const opening = offsetAt(text, {line: Number(line), column: Number(column)});
  if (htmlVoidElements.includes(name)) {
    return stray(opening, `<${name}> must close itself in MDX; end the tag with />`);
  }
  if (!isTagName(name)) {
    return stray(
      opening,
      `<${name}> is read as a tag; write \\<${name}> or put it in \`backticks\``,
    );
  }
  const remedy = error.reason.endsWith('`paragraph`')
    ? `add </${name}> to this paragraph, or put each tag on a line of its own`
    : `add </${name}>`;
  return fatal(opening, `<${name}> is not closed; ${remedy}`);
}

function isTagName(name: string): boolean {
  return /^[A-Z][a-z]/.test(name) || htmlTagNames.includes(name);
}
