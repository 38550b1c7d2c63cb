import {CONTAINER_DIRECTIVES, TEXT_DIRECTIVES} from '../vocabulary.ts';
import {didYouMean} from '../../support/wording.ts';
import {placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

const KINDS = {
  textDirective: {colons: ':', known: TEXT_DIRECTIVES},
  leafDirective: {colons: '::', known: new Map<string, unknown>()},
  containerDirective: {colons: ':::', known: CONTAINER_DIRECTIVES},
};

export const unknownDirective: PageRule = function* (page) {
  for (const node of page.all('textDirective', 'leafDirective', 'containerDirective')) {
    const {colons, known} = KINDS[node.type];
    if (known.has(node.name)) continue;
    const remedy = remedyFor(node.name, [...known.keys()], colons);
    const message = `"${colons}${node.name}" is not a directive; ${remedy}`;
    // The other kinds show as they were written.
    yield {
      ...placeOf(node),
      message,
      level: node.type === 'containerDirective' ? 'fatal' : 'error',
    };
  }
};

function remedyFor(name: string, known: string[], colons: string): string {
  if (CONTAINER_DIRECTIVES.has(name)) return `write :::${name} on a line of its own`;
  if (TEXT_DIRECTIVES.has(name)) return `write :${name}[text]`;
  if (name === 'menuselection') return 'write :menu[A > B]';
  const escape = 'write \\: for a plain colon';
  const otherwise = colons === ':::' ? `use one of ${known.join(', ')}` : escape;
  return didYouMean(name, known, otherwise);
}
