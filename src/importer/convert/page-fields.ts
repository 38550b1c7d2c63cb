import {replacesScripts} from '../examples.ts';
import {comment, type Flow} from '../mdx/builders.ts';
import {collapseSpace, textOf, type Block, type Field, type Line} from '../rst/index.ts';
import type {Page} from './page.ts';

/** Fields that tell Sphinx or Odoo's theme how to show the page, and say nothing else. */
const SETTINGS = new Set(
  'nosearch no-search orphan hide-page-toc hide-toc has-toc show-content show-toc tocdepth nocomments code-column custom-css custom-js banner classes types'.split(
    ' ',
  ),
);
const INVISIBLE =
  /^(role|default-role|default-domain|meta|title|raw|index|highlight|(\w+:)?currentmodule)$/;

function isInvisible(block: Block): boolean {
  if (block.type !== 'directive') return ['comment', 'target', 'substitution'].includes(block.type);
  if (block.name !== 'include') return INVISIBLE.test(block.name);
  return block.options.size === 0 && block.children.every(isInvisible);
}

/**
 * Takes out the fields that open a page, which Sphinx never shows. Those that the site has no use
 * for are returned as a comment.
 */
export function takePageFields(page: Page, blocks: Block[], lines: Line[]): Flow[] {
  const first = blocks.find((block) => !isInvisible(block));
  if (first?.type !== 'fieldList') return [];
  blocks.splice(blocks.indexOf(first), 1);

  const {fields, frontMatter} = page;
  const notes = first.items.flatMap((item) => {
    const name = textOf(item.name);
    fields.add(name);
    if (item.name[0] && /^custom-(css|js)$/.test(name) && !replacesScripts(page)) {
      const message = `"${name}" belongs to Odoo's Sphinx theme and was left out; rebuild its effect as a component`;
      page.warn(item.name[0], message, 'theme-field');
    }
    const source = sourceOf(item, lines);
    const description = name === 'description' && collapseSpace(source.replace(/^:.*?:/, ''));
    if (description) frontMatter.description = description;
    return description || SETTINGS.has(name) ? [] : source;
  });
  if (fields.has('nosearch') || fields.has('no-search')) frontMatter.nosearch = true;
  if (fields.has('orphan')) frontMatter.orphan = true;
  if (fields.has('hide-page-toc') || fields.has('hide-toc'))
    frontMatter.hide_table_of_contents = true;
  return notes.length > 0 ? [comment(notes.join('\n'))] : [];
}

/** A field's first line, and the indented ones under it. */
function sourceOf({name: [at]}: Field, lines: Line[]): string {
  const rest = lines.slice(
    lines.findIndex(({file, line}) => file === at?.file && line === at.line),
  );
  const end = rest.findIndex(({text}, index) => index > 0 && /^\S/.test(text));
  return textOf(rest.slice(0, end < 0 ? undefined : end)).trimEnd();
}
