import {expect, test} from 'vitest';
import {plainLine, plainLines} from './terminal.ts';

test.each([
  ['a ##[error]b', 'a ## [error]b'],
  ['###[stop-commands]x', '### [stop-commands]x'],
  ['##vso[task.complete]', '## vso[task.complete]'],
  [' ::error::a', ' : :error::a'],
  ['a\n::error::b', 'a ::error::b'],
  ['\x1b[2Ja\u202eb\x9bc', ' [2Ja b c'],
  ['## Title, :::note, a::b', '## Title, :::note, a::b'],
])('%j is printed as %j', (text, line) => {
  expect(plainLine(text)).toBe(line);
});

test('a message of several lines keeps them', () => {
  expect(plainLines('a\n::error::b')).toBe('a\n: :error::b');
});
