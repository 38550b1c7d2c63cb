import {expect, test} from 'vitest';
import {compare, withMarkers} from './lines.ts';
import {mergeText} from './mergers.ts';

/** A character stands for a line, and a space for a blank one. */
const text = (lines) => [...lines].map((line) => `${line.trim()}\n`).join('');

test.each([
  ['apart', 'a b c', 'A b c', 'a b C', 'A b C'],
  ['in neighbouring lines', 'abc', 'Abc', 'aBc', 'ABc'],
  ['in the last line, and after it', 'a b', 'a b c', 'a B', 'a B c'],
  ['that are the same, beside one that is not', 'abc', 'Abc', 'AbC', 'AbC'],
  ['of which one is a deletion', 'a b c', 'a c', 'a b C', 'a C'],
  ['in one line', 'a b c d', 'a x b C d', 'a b E d', [7]],
  ['that add at one place', 'a c', 'a b c', 'a d c', [3]],
  ['where one deletes what the other changes', 'abc', 'aBc', 'ac', [2]],
])('changes %s', (_, base, ours, theirs, expected) => {
  const merged = mergeText('docs/a.py', {base: text(base), ours: text(ours), theirs: text(theirs)});
  expect(merged).toMatchObject(
    Array.isArray(expected) ? {lines: expected} : {text: text(expected)},
  );
});

const page = (fields) => `${fields && `---\n${fields}\n---\n\n`}# Title\n`;

test.each([
  ['', 'description: Ours', 'toctree:\n  - a', 'description: Ours\ntoctree:\n  - a'],
  ['orphan: true', '', 'orphan: true\nnosearch: true', 'nosearch: true'],
  [
    'toctree:\n  - a\n  - b',
    'toctree: [a, b, c] # ours',
    'toctree:\n  - b\n  - d',
    'toctree: [b, c, d] # ours',
  ],
  [
    'toctree:\n  - a\n  - b',
    'toctree:\n  - c\n  - a\n  - b',
    'toctree:\n  - a\n  - b\n  - c',
    'toctree:\n  - c\n  - a\n  - b',
  ],
  [
    'toctree:\n  - a',
    'toctree:\n  - {path: a, title: X}',
    'toctree:\n  - {path: a, title: Y}',
    [3],
  ],
  ['description: a', 'description: b', 'description: c', [2]],
])('front matter %j, %j and %j', (base, ours, theirs, expected) => {
  const merged = mergeText('docs/a.mdx', {
    base: page(base),
    ours: page(ours),
    theirs: page(theirs),
  });
  expect(merged).toMatchObject(
    Array.isArray(expected) ? {lines: expected} : {text: page(expected)},
  );
});

test('without a base, only the lines that differ are offered', () => {
  expect(withMarkers(compare(text('a bc d'), text('a bC d')))).toBe(
    'a\n\nb\n<<<<<<< yours\nc\n=======\nC\n>>>>>>> upstream\n\nd\n',
  );
});
