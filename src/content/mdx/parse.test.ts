import {expect, it} from 'vitest';
import {parseForgivingly} from './parse.ts';

it('reports a page on which the parser itself trips', () => {
  expect(parseForgivingly('<div>Title\n---\n\n</div>').mistakes[0].message).toMatch(
    /^MDX cannot read this page; look for a tag left open/,
  );
});
