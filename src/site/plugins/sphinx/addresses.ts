export const GENERAL_INDEX = '/genindex/';

/** Where the pages that Sphinx adds to every site lead. */
export const SPHINX_PAGES: [from: string, to: string][] = [
  ['/search.html', '/search/'],
  ['/genindex.html', GENERAL_INDEX],
  ['/py-modindex.html', GENERAL_INDEX],
];
