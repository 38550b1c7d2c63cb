import {slug} from 'github-slugger';
import type {Heading} from 'mdast';
import {plainText} from '../../content/outline.ts';
import {addExamples} from '../examples.ts';
import {text, type Flow} from '../mdx/builders.ts';
import {tidy} from '../mdx/tidy.ts';
import {writeMdx} from '../mdx/write.ts';
import {nameLabels} from '../references/label-names.ts';
import type {Project} from '../references/project.ts';
import type {Page} from './page.ts';

/** The second pass over a page: resolves its references, and gives its MDX. */
export function writePage(page: Page, project: Project): string {
  return writeMdx(page.frontMatter, finishPage(page, project));
}

export function finishPage(page: Page, project: Project): Flow[] {
  page.resolve(project);
  const blocks = withTitleFirst(page, tidy(page.body.splice(0)));
  addExamples(page, blocks);
  nameLabels(page, blocks);
  for (const {node, id} of page.sections) {
    if (slug(plainText(node)) === id) continue;
    node.children.push(text(' '), {type: 'mdxTextExpression', value: `/* #${id} */`});
  }
  page.translator?.finish(blocks);
  return blocks;
}

/** In RST a page's labels come before its title; here nothing does. */
function withTitleFirst(page: Page, blocks: Flow[]): Flow[] {
  const title = blocks.find((block) => block.type === 'heading' && block.depth === 1);
  if (!title) {
    const message = `this page has no title, so it is called "${page.title}"; underline a first line with "="`;
    page.warn({file: page.file, line: 1, column: 1}, message, 'missing-title');
  }
  const fallback: Heading = {type: 'heading', depth: 1, children: [text(page.title)]};
  return [title ?? fallback, ...blocks.filter((block) => block !== title)];
}
