/** Reads markup as a translator meant it, and writes it out as reStructuredText wants it. */

const QUOTE = `[\`'‘’"“”「」]`;
const ROLES =
  'guilabel|menuselection|abbr|ref|doc|icon|dfn|term|file|kbd|command|download|samp|option|code|math|sup|sub';
const UNQUOTED = `[^\`'‘’"“”「」]`;
const role = (group: string) => `(?:[:：] ?)?(?<![a-z])(?<${group}>${ROLES})`;

/** Tried at each position, in this order. */
const MARKUP = new RegExp(
  [
    // A role that ends in a quote, where the next backquote is missing or opens another role.
    String.raw`${role('quotedRole')} ?[:：] ?${QUOTE}(?<quoted>${UNQUOTED}+)['’"”」](?=[^\x60]*(?:$|(?:${ROLES})[:：]))`,
    // A role that lost a colon or a backquote, gained spaces, or was typed with full-width marks.
    String.raw`${role('role')}(?: ?[:：]+ ?\x60{1,2}| ?\x60(?=\S)| ?[:：] ?${QUOTE}?)(?<content>[^\x60]+?)\x60(?:\x60(?![^\x60]*\x60))?`,
    String.raw`\x60\x60(?<literal>[^\x60]+)\x60\x60`,
    String.raw`\x60(?<link>[^\x60]*<[^\x60<>]+>) ?(?:\x60 ?(?<mark>__?)?|(?<early>__?)\x60)`,
    String.raw`\x60(?<interpreted>[^\x60]+)\x60(?<suffix>_{0,2})`,
    String.raw`\*\*(?<strong>[^*]+)\*\*`,
    String.raw`\*(?<emphasis>[^*\x60]+)\*`,
  ].join('|'),
  'gi',
);

/** An escaped space lets markup touch any character, and shows nothing. */
const setApart = (markup: string) => `\\ ${markup}\\ `;

/** Moves white space from inside a pair of delimiters to outside, where it is allowed. */
function delimit(open: string, content: string, close: string): string {
  const space = (isThere: boolean) => (isThere ? ' ' : '');
  return (
    space(/^\s/.test(content)) +
    setApart(open + content.trim() + close) +
    space(/\s$/.test(content))
  );
}

export function repairMarkup(translation: string): string {
  return translation.replace(MARKUP, (whole, ...rest: unknown[]) => {
    const found = rest.at(-1) as Partial<Record<string, string>>;
    const name = (found.role ?? found.quotedRole)?.toLowerCase();
    if (name) return setApart(`:${name}:\`${(found.content ?? found.quoted ?? '').trim()}\``);
    if (found.literal) return delimit('``', found.literal, '``');
    if (found.link)
      return setApart(
        `\`${found.link.trim().replace(/\s*</, ' <').trim()}\`${found.mark ?? found.early ?? '_'}`,
      );
    if (found.interpreted) return delimit('`', found.interpreted, `\`${found.suffix ?? ''}`);
    if (found.strong) return delimit('**', found.strong, '**');
    return found.emphasis ? delimit('*', found.emphasis, '*') : whole;
  });
}
