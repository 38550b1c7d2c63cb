import path from 'node:path';
import type {Code} from 'mdast';
import {excerptOf, parseFenceOptions, type FenceOptions} from '../code-fence.ts';
import {decodeText} from '../../support/decode.ts';
import {element, slot, text, type Compilation, type Handler} from './compilation.ts';
import {diagram} from './diagrams.ts';

/** Names that authors use, by the name that Prism knows. */
const LANGUAGE_ALIASES = new Map(
  Object.entries({
    bat: 'batch',
    console: 'shell-session',
    doscon: 'batch',
    mdx: 'markdown',
    po: 'gettext',
    pycon: 'python',
    rst: 'rest',
  }),
);

export const code: Handler<Code> = (node, _, compilation) => {
  const options = parseFenceOptions(node.meta);
  const {title, file, highlight, firstLineNumber} = options;
  const source = file === undefined ? node.value : embed(file, options, compilation);
  const language = node.lang?.toLowerCase() ?? 'text';
  if (language === 'mermaid') return element('Mermaid', {value: source});
  const drawing = language === 'graphviz' && diagram(source, options.alt ?? title);
  if (drawing) return drawing;

  // Once lines are named, even one that does not exist, Docusaurus leaves comments alone.
  const isLiteral = !compilation.page.hasLiveFences || file !== undefined;
  const lines = highlight ?? (isLiteral && source.includes('highlight-') ? '0' : undefined);
  const props = {
    language: LANGUAGE_ALIASES.get(language) ?? language,
    metastring: lines && `{${lines}}`,
    showLineNumbers: firstLineNumber,
  };
  const caption = title
    ? [/\s/.test(title) ? text(title) : element('code', {}, [text(title)])]
    : [];
  const slots = caption.length > 0 ? [slot('title', caption)] : [];
  return element('CodeBlock', props, [...slots, text(`${source}\n`)]);
};

function embed(file: string, options: FenceOptions, {page, read}: Compilation): string {
  const resource = read(path.posix.join(path.posix.dirname(page.file), file));
  const excerpt = resource && excerptOf(decodeText(resource.bytes).text, options);
  return excerpt && 'code' in excerpt ? excerpt.code : '';
}
