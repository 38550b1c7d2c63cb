import {isExternal} from '../../content/addresses.ts';
import {element, isElement, link, paragraph} from '../mdx/builders.ts';
import {linkToAddress, urlOfPage} from '../references/urls.ts';
import {findPage} from '../roles/cross-references.ts';
import {defineDirective} from './directive.ts';

/** Each card comes in a set of its own, so that it can stand anywhere; this joins them. */
export const cards = defineDirective({
  body: 'blocks',
  run: ({page, children}) => {
    const blocks = page.blocks(children);
    const found = blocks.flatMap((block) => (isElement(block, 'Cards') ? block.children : []));
    const others = blocks.filter((block) => !isElement(block, 'Cards'));
    return found.length > 0 ? [...others, element('Cards', {}, found)] : others;
  },
});

export const card = defineDirective({
  argument: 'required',
  options: ['target', 'tag', 'large'],
  body: 'blocks',
  run: ({page, at, argument, options, children}) => {
    const title = page.inline(argument);
    const target = options.get('target') ?? '';
    const linked = page.later(title, (project) => {
      if (isExternal(target)) return linkToAddress(page, project, at, target, title);
      const found = findPage(page, project, at, target.replace(/\.html$/, ''));
      return found ? [link(urlOfPage(page, found), title)] : title;
    });
    const props = {
      tag: page.translatePlain(options.get('tag') ?? '') || undefined,
      large: options.has('large'),
    };
    return element('Cards', {}, [
      element('Card', props, [paragraph([linked]), ...page.blocks(children)]),
    ]);
  },
});
