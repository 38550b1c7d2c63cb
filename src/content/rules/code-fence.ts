import {parseFenceOptions} from '../code-fence.ts';
import {didYouMean} from '../../support/wording.ts';
import {placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

const OPTIONS = ['title', 'showLineNumbers', 'file', 'from', 'to', 'alt'];

export const codeFence: PageRule = function* (page) {
  for (const node of page.all('code')) {
    const report = (message: string) => ({...placeOf(node), message});
    const [first = '', ...rest] = page.sourceOf(node).split('\n');
    const fence = /^(`+|~+)/.exec(first)?.[0] ?? '```';
    if (!new RegExp(`^[\\s>]*${fence}+\\s*$`).test(rest.at(-1) ?? '')) {
      yield report(
        /^~{4,}$/.test(first)
          ? 'a line of ~ opens a code block; for a heading, write ### before its text instead'
          : `this code block is not closed; add a line of ${fence} after it`,
      );
    }
    const [word] = parseFenceOptions(node.meta).unknown;
    if (word === undefined) continue;
    const [name = ''] = word.split('=');
    const remedy = OPTIONS.includes(name)
      ? `write ${name}${name === 'showLineNumbers' ? '=10' : '="…"'}`
      : didYouMean(name, OPTIONS, `use {1,3-4} or one of ${OPTIONS.join(', ')}`);
    // Docusaurus's plugins add bare words of their own, such as `live`, and it passes over any.
    const level = word === name || page.hasLiveFences ? 'warning' : 'error';
    yield {...report(`"${word}" is not an option of a code block; ${remedy}`), level};
  }
};
