import type {PageRule} from '../rule.ts';

export const encoding: PageRule = function* (page) {
  if (page.encoding === 'utf-8') return;
  const name = page.encoding === 'windows-1252' ? 'a legacy code page' : 'UTF-16';
  yield {line: 1, message: `the page is saved in ${name}; save it as UTF-8`};
};
