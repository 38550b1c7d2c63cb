/** Strings and comments, in which nothing counts, and what else decides where a statement ends. */
const TOKEN = /(["'])\1\1(?:\\[^]|[^\\])*?\1\1\1|(["'])(?:\\[^]|[^\\\n])*?\2|#.*|\\\n|[([{}\])\n]/g;

/** Each line that Python reads as one, with its line end. */
function logicalLines(source: string): string[] {
  const lines: string[] = [];
  let [start, depth] = [0, 0];
  for (const {0: token, index} of source.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (token === '\n' && depth <= 0) lines.push(source.slice(start, (start = index + 1)));
  }
  return [...lines, source.slice(start)];
}

/**
 * A module without its functions' code, which is most of what there is to parse. Docstrings and
 * `__init__` stay, and everything keeps its line and column.
 */
export function skeletonOf(source: string): string {
  let open: {indent: number; isEmpty: boolean} | undefined;
  const shortened = (line: string): string => {
    const indent = line.search(/\S/);
    if (indent < 0 || line[indent] === '#') return line;
    if (!open || indent <= open.indent) {
      open = /^\s*(async )?def (?!__init__\b)/.test(line) ? {indent, isEmpty: true} : undefined;
      return line;
    }
    const {isEmpty} = open;
    open.isEmpty = false;
    if (isEmpty && /^\s*\(?[ru]?["']/i.test(line)) return line;
    return (isEmpty ? `${line.slice(0, indent)}pass` : '') + line.replace(/[^\n]+/g, '');
  };
  return logicalLines(source).map(shortened).join('');
}
