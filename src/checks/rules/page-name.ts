import type {SiteRule} from '../rule.ts';

/** Why a page cannot have this id, if it cannot. */
export function faultOfName(id: string): string | undefined {
  // These mean something in an address, to Docusaurus's router, or to Windows.
  const character = /[#?%:*"<>|\\()[\]^\p{Cc}]/u.exec(id)?.[0];
  if (character) return `a page's path cannot hold "${character}"`;
  if (id === 'search') return '/search/ is the address of the search page';
  return undefined;
}

export const pageName: SiteRule = function* ({pages}) {
  const seen = new Map<string, string>();
  for (const {id, file} of pages.values()) {
    const twin = seen.get(id.toLowerCase());
    seen.set(id.toLowerCase(), file);
    const fault = faultOfName(id) ?? (twin && `only letter case sets this page apart from ${twin}`);
    if (fault) yield {file, line: 1, message: `${fault}; rename the page`};
  }
};
