import {expect, test} from 'vitest';
import {parseInline, toLines, UNSPACED} from '../index.ts';

function sketch(source, boundaries) {
  const nodes = parseInline(toLines(source, 'a.rst'), {report: () => {}, boundaries});
  const details = ({name, value, label, url, alias, link}) =>
    [name, value, label, url, alias, link].filter(Boolean);
  return nodes
    .map((node) => (node.type === 'text' ? node.value : `${node.type}(${details(node)})`))
    .join('');
}

test.each([
  ['*a* **b** ``c\\``', 'emphasis(a) strong(b) literal(c\\)'],
  ['2 * 3 * 4, a*b*c, (*) and "*"', '2 * 3 * 4, a*b*c, (*) and "*"'],
  ['\\*a* un\\ *real*\\ ly', '*a* unemphasis(real)ly'],
  ['*a*b* «*c*»', 'emphasis(a*b) «emphasis(c)»'],
  ['`a` :py:func:`b` `c`:sub:', 'role(a) role(py:func,b) role(sub,c)'],
  ['`a`:not a role:', 'role(a):not a role:'],
  ['see-also_ snake_case __init__ b__', 'reference(see-also) snake_case __init__ reference(b)'],
  ['`a\n<https://x.test/\nb>`_ `c <d_>`_', 'reference(a,https://x.test/b) reference(c,d)'],
  ['`<a@b.test>`_', 'reference(mailto:a@b.test,mailto:a@b.test)'],
  [
    '_`a b` |c| |d|_ a||b',
    'inlineTarget(a b) substitutionReference(c) substitutionReference(d,named) a||b',
  ],
  ['[1]_ [#]_ [Ref]_ [x]', 'footnoteReference(1) footnoteReference(#) citationReference(Ref) [x]'],
  ['(https://x.test/a?b=c).', '(url(https://x.test/a?b=c,https://x.test/a?b=c)).'],
  ['Ask a.b@x.test, note:this', 'Ask url(a.b@x.test,mailto:a.b@x.test), note:this'],
  ['*open and **shut**.', 'emphasis(open and **shut*).'],
  ['``open', 'malformed(``)open'],
  [':a:`b`_', 'malformed(:a:`b`_)'],
  ['点击**保存**按钮', '点击**保存**按钮'],
])('%j', (source, expected) => {
  expect(sketch(source)).toBe(expected);
});

test('markup may touch Chinese when asked', () => {
  expect(sketch('点击:guilabel:`保存`和**确认**按钮', UNSPACED)).toBe(
    '点击role(guilabel,保存)和strong(确认)按钮',
  );
});
