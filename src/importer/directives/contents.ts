import {plainText} from '../../content/outline.ts';
import {normalizeName} from '../rst/index.ts';
import type {Section} from '../convert/page.ts';
import {anchor, link, list, paragraph, strong, text, type Flow} from '../mdx/builders.ts';
import {defineDirective, integerOption} from './directive.ts';

/** A list of the page's sections; with `:local:`, of those within the current one. */
export const contents = defineDirective({
  argument: 'optional',
  options: ['depth', 'local', 'backlinks', 'class'],
  run: (call) => {
    const {page, at, value, argument, options} = call;
    const isLocal = options.has('local');
    const title = value ? page.inline(argument) : [text(isLocal ? '' : 'Contents')];
    const id = page.place(page.ids.forName(value || 'contents'));
    page.targets.add(normalizeName(value || 'contents'), {at, id, madeBy: 'title'});
    const start = isLocal ? page.sections.length : 0;
    const level = page.sections[start - 1]?.node.depth ?? 0;
    const deepest = level + (integerOption(call, 'depth') ?? Infinity);
    const entries = page.laterBlocks(() => {
      const following = page.sections.slice(start);
      const end = following.findIndex(({node}) => node.depth <= level);
      return outline(
        following.slice(0, end < 0 ? undefined : end).filter(({node}) => node.depth <= deepest),
      );
    });
    return [anchor(id), paragraph([strong(...title)]), entries];
  },
});

function outline(sections: Section[]): Flow[] {
  const groups: [Section, ...Section[]][] = [];
  for (const section of sections) {
    const group = groups.at(-1);
    if (group && section.node.depth > group[0].node.depth) group.push(section);
    else groups.push([section]);
  }
  const items = groups.map(([{node, id}, ...within]) => [
    paragraph([link(`#${id}`, [text(plainText(node))])]),
    ...outline(within),
  ]);
  return items.length > 0 ? [list(items)] : [];
}
