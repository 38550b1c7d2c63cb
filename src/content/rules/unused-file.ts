import type {SiteRule} from '../checks/rule.ts';

export const unusedFile: SiteRule = function* ({resources, pages}) {
  // What a page that does not parse uses is unknown, so its text is searched for the name.
  const unparsed = [...pages.values()].filter(({isParsed}) => !isParsed);
  for (const [file, links] of resources) {
    if (links.length > 0) continue;
    const name = file.slice(file.lastIndexOf('/') + 1);
    if (unparsed.some(({id, text}) => file.startsWith(`docs/${id}/`) || text.includes(name)))
      continue;
    const remedy = /\.(rst|MDX?)$/.test(file)
      ? 'if it is a page, end its name with .md or .mdx'
      : 'link to it, or delete it';
    yield {file, line: 1, message: `no page uses this file; ${remedy}`};
  }
};
