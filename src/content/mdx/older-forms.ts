import type {Nodes, Paragraph, Root} from 'mdast';
import {visit} from 'unist-util-visit';

/** Forms that Markdown and Docusaurus pages use, and that MDX 3 does not read. */
const FORMS = [
  String.raw`(?<![^])---[ \t]*\n(?:.*\n)*?---[ \t]*$`, // Front matter stays,
  String.raw`^[ \t>]*(?<wrapper>\x60{3,})mdx-code-block[ \t]*\n(?<wrapped>[^]*?)^[ \t>]*\k<wrapper>$`,
  String.raw`^[ \t>*+\d.)-]*(?<fence>\x60{3,}(?!.*\x60)|~{3,})[^]*?(?:^[ \t>]*\k<fence>[\x60~]*[ \t]*$|(?![^]))`, // and code,
  String.raw`(?<ticks>\x60+)(?!\x60)(?:.|\n(?!\s*\n))*?(?<!\x60)\k<ticks>(?!\x60)|\\[^]`,
  String.raw`\{/\*[^]*?\*/\}|\{\x60[^]*?\x60\}|="[^"\n]*"`, // and what is in a comment, a string or a prop.
  String.raw`(?<comment><!--[^]*?-->)`,
  String.raw`(?<headingId>\{#[^\s{}]+\})(?<=^[ \t>]*#{1,6} .*)(?=[ \t]*$)`,
  String.raw`(?<=^[ \t>]*:{3,}[a-z]+)(?<title>[ \t]+[^\s[{].*)`,
  String.raw`(?<=^[ \t>]*<details[^<>\n]*>[ \t]*)(?<summary><summary.*</summary>)(?=[ \t]*$)`,
];

const ANY_FORM = new RegExp(FORMS.join('|'), 'gm');
const SIGNS = /<!--|#.*\{#|:::[a-z]+[ \t]+\S|<details.*<summary|mdx-code-block/;

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/**
 * Parses `<!-- -->`, `{#id}`, `:::note Title`, `<details><summary>` on one line and
 * (if it `unwraps`) `mdx-code-block`. Each is replaced with MDX of its own length, so that positions stay true.
 */
export function parseOlderForms(
  text: string,
  parse: (text: string) => Root,
  unwraps: boolean,
): Root {
  if (!SIGNS.test(text)) return parse(text);
  const ids = new Map<number, string>();
  /** The words that were taken off a line, by the offset at which that line starts. */
  const labels = new Map<number, {start: number; words: string}>();

  const rewrite = (source: string, base: number): string =>
    source.replace(ANY_FORM, (whole: string, ...rest: unknown[]) => {
      const {wrapped, comment, headingId, title, summary} = rest.at(-1) as Partial<
        Record<string, string>
      >;
      const start = base + (rest.at(-3) as number);
      if (wrapped !== undefined && unwraps) {
        const inside = whole.indexOf('\n') + 1;
        const end = inside + wrapped.length;
        return (
          blank(whole.slice(0, inside)) + rewrite(wrapped, start + inside) + blank(whole.slice(end))
        );
      }
      if (comment) return `{/* ${comment.slice(4, -3).replace(/\*(?=\/|$)/g, ' ')}*/}`;
      if (headingId) {
        ids.set(start, headingId.slice(1, -1));
        return `{${blank(headingId.slice(2))}}`;
      }
      if (!title && !summary) return whole;
      labels.set(text.lastIndexOf('\n', start) + 1, {start, words: whole});
      return blank(whole);
    });

  const tree = parse(rewrite(text, 0));
  visit(tree, (node: Nodes) => {
    const offset = node.position?.start.offset ?? -1;
    const id = ids.get(offset);
    if (id && node.type === 'mdxTextExpression') node.value = `/* ${id} */`;
    if (node.type !== 'containerDirective' && node.type !== 'mdxJsxFlowElement') return;
    const label = labels.get(text.lastIndexOf('\n', offset) + 1);
    if (!label) return;
    labels.delete(text.lastIndexOf('\n', offset) + 1);
    // As a heading's text, the words cannot be taken for a list or any other block.
    const [heading] = parse(`${blank(text.slice(0, label.start - 2))}# ${label.words}`).children;
    if (heading?.type !== 'heading') return;
    const data = {directiveLabel: node.type === 'containerDirective'};
    const line: Paragraph = {
      type: 'paragraph',
      children: heading.children,
      position: heading.position,
      data,
    };
    node.children.unshift(line);
  });
  return tree;
}
