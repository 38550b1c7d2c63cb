import {expect, it} from 'vitest';
import {loosePage, problemsIn} from '../../../tests/support/checks.ts';

async function problemsOf(rules) {
  const problems = await problemsIn({'docs/quotes.mdx': loosePage(), 'redirects/17.0.txt': rules});
  return problems.map((line) => line.replace('redirects/17.0.txt:', ''));
}

it.each([
  [
    '# Sales\noffers.rst',
    '2:1: error: a rule is two paths; write "old/page.mdx new/page.mdx  # why" [redirect-syntax]',
  ],
  [
    'a b\nb c\nc a\n',
    '3:1: error: the redirects go round in a loop (c → a → b → c); point one at a page [redirect-loop]',
  ],
  [
    'a a',
    '1:1: error: the redirects go round in a loop (a → a); point one at a page [redirect-loop]',
  ],
  [
    'offers qoutes',
    '1:1: warning: "qoutes" is not a page, so this rule leads nowhere; did you mean "quotes"? [dead-redirect]',
  ],
  [
    'offers payroll',
    '1:1: warning: "payroll" is not a page, so this rule leads nowhere; point the rule at a page, or remove it [dead-redirect]',
  ],
  [
    'offers quotes#titel',
    '1:1: warning: no anchor "titel" in docs/quotes.mdx; did you mean "title"? [dead-redirect]',
  ],
  [
    'offers.rst quotes\noffers.mdx quotes',
    '2:1: warning: "offers" already has a rule at redirects/17.0.txt:1; keep one [duplicate-redirect]',
  ],
  [
    'quotes offers\noffers quotes',
    '1:1: warning: "quotes" is a live page, so this rule is ignored; remove the rule or the page [shadowed-redirect]',
  ],
])('%j', async (rules, problem) => {
  expect(await problemsOf(rules)).toEqual([problem]);
});

it('accepts a chain that ends at a page', async () => {
  expect(
    await problemsOf('\ufeffbids.rst offers.rst  # 16.0\r\n\r\noffers quotes.mdx#title\r\n'),
  ).toEqual([]);
});
