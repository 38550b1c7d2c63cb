import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {Memo} from './memo.ts';

test('a text is made again only for other inputs or other code, or after a run without it', () => {
  const file = path.join(folderWith({'memo.json': '{"cut sho'}), 'memo.json');
  const madeIn = (version, ...inputs) => {
    const [memo, made] = [new Memo(file, version), []];
    const texts = inputs.map((input) => memo.get([input], () => (made.push(input), `${input}!`)));
    expect(texts).toEqual(inputs.map((input) => `${input}!`));
    memo.save();
    return made;
  };
  expect(madeIn('1', 'a', 'b')).toEqual(['a', 'b']);
  expect(madeIn('1', 'a', 'c')).toEqual(['c']);
  expect(madeIn('1', 'a', 'b')).toEqual(['b']);
  expect(madeIn('2', 'a')).toEqual(['a']);
});
