import {expect, test} from 'vitest';
import {excerptOf, parseFenceOptions} from './code-fence.ts';

test.each([
  [
    'title="a.py" {2, 4-6} showLineNumbers',
    {title: 'a.py', highlight: '2,4-6', firstLineNumber: 1},
  ],
  ['title="Set {1} showLineNumbers"', {title: 'Set {1} showLineNumbers'}],
  [`from='<field name="a"' showLineNumbers=10`, {from: '<field name="a"', firstLineNumber: 10}],
  ['linenos', {unknown: ['linenos']}],
])('reads %s', (meta, options) => {
  expect(parseFenceOptions(meta)).toEqual({unknown: [], ...options});
});

test.each([
  [{}, {code: 'end\n  start\n\n    middle\n  end'}],
  [{from: 'start', to: 'end'}, {code: 'start\n\n  middle\nend'}],
  [{from: 'middle', to: 'middle'}, {code: 'middle'}],
  [{from: 'nowhere'}, {missing: 'from'}],
  [{from: 'middle', to: 'start'}, {missing: 'to'}],
])('the excerpt %j', (bounds, excerpt) => {
  expect(excerptOf('end\n  start\n\n    middle\n  end\n', bounds)).toEqual(excerpt);
});
