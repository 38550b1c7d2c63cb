import {describe, expect, it} from 'vitest';
import {loosePage, PNG, problemsIn, problemsOn} from '../../../tests/support/checks.ts';

const SITE = {
  'docs/sales/quotes.mdx': loosePage(
    '## Send it\n\n![Form](./quotes/form.png)\n\n[Code](./quotes/addon.zip)',
  ),
  'docs/sales/quotes/form.png': PNG,
  'docs/sales/quotes/addon/sale_order.py': 'class Order:\n    pass\n',
  'docs/sales/prix d’été.mdx': loosePage('## Été {/* #summer */}\n\n<Anchor id="more" />'),
  'static/terms.pdf': 'PDF',
  'examples/script.py': 'print()\n',
  'redirects/17.0.txt': 'sales/offers.rst sales/quotes.rst\n',
};

const embed = (options) => `\`\`\`python ${options}\n\`\`\``;
const ORDER = './sales/quotes/addon/sale_order.py';

const CASES = {
  'broken-link': [
    ['[A](./sales/qoutes.mdx)', 'no page "./sales/qoutes.mdx"; did you mean "./sales/quotes.mdx"?'],
    ['[A](./quotes.mdx#x)', 'no page "./quotes.mdx"; did you mean "./sales/quotes.mdx"?'],
    ['[A](./sales/quote)', 'no page "./sales/quote"; did you mean "./sales/quotes.mdx"?'],
    ['[A](sales/quotes.rst)', 'no page "sales/quotes.rst"; did you mean "./sales/quotes.mdx"?'],
    ['[A](/sales/quote/)', 'no page "/sales/quote/"; did you mean "/sales/quotes/"?'],
    ['[a]: ./payroll.mdx', 'no page "./payroll.mdx"; correct the path, or add the page'],
    [
      '[A](./sales/offers.mdx)',
      'the page "./sales/offers.mdx" has moved; link to "./sales/quotes.mdx"',
    ],
    ['[A](/index/)', 'no page "/index/"; did you mean "/"?'],
    ['[A]()', 'the address is empty; add one'],
    ['[A](https://)', '"https://" is not a valid web address; correct it'],
    ['[A](/search/#a)', '"/search/#a" leads to no anchor; remove the part from #'],
  ],
  'broken-anchor': [
    [
      '[A](./sales/quotes.mdx#sendit)',
      'no anchor "#sendit" in docs/sales/quotes.mdx; did you mean "#send-it"?',
    ],
    [
      '[A](/sales/quotes/#taxes)',
      'no anchor "#taxes" in docs/sales/quotes.mdx; add {/* #taxes */} to a heading there',
    ],
    ['[A](#titel)', 'no anchor "#titel" in this page; did you mean "#title"?'],
  ],
  'missing-file': [
    [
      '![A](./sales/quotes/from.png)',
      'no file "./sales/quotes/from.png"; did you mean "./sales/quotes/form.png"?',
    ],
    [
      '![A](./sales/quotes/Form.PNG)',
      '"./sales/quotes/Form.PNG" differs in letter case from the file, which fails on Linux; write "./sales/quotes/form.png"',
    ],
    ['[A](./index/prices.csv)', 'no file "./index/prices.csv"; correct the path, or add the file'],
    ['[A](/term.pdf)', 'no file "/term.pdf"; did you mean "/terms.pdf"?'],
    [
      '![A](../../a.png)',
      `"../../a.png" is outside the content folder; put the file in the page's own folder`,
    ],
    ['![A](./sales/quotes.mdx)', '"./sales/quotes.mdx" is a page, not a picture; remove the "!"'],
    [embed('file="./index/a.py"'), 'no file "./index/a.py"; correct the path, or add the file'],
  ],
  'broken-excerpt': [
    [embed(`file="${ORDER}" from="def"`), `no line in "${ORDER}" holds "def"; update from="…"`],
    [
      embed(`file="${ORDER}" from="pass" to="class"`),
      `no line after from="pass" in "${ORDER}" holds "class"; update to="…"`,
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  it.each(cases)('%j', async (body, message) => {
    expect(await problemsOn(body, SITE)).toEqual([`3:1: error: ${message} [${rule}]`]);
  });
});

it('follows the addresses in tags', async () => {
  expect(await problemsOn('<a href="./a.mdx"><img alt="A" src="./a.svg" /></a>')).toEqual([
    '3:4: error: no page "./a.mdx"; correct the path, or add the page [broken-link]',
    '3:32: error: no file "./a.svg"; correct the path, or add the file [missing-file]',
  ]);
});

it.each([
  '[A](./sales/quotes.mdx#send-it) [B](/sales/quotes/#title) [C](/) [D](/search/?q=tax)',
  '[A](<./sales/prix d’été.mdx#summer>) [B](./sales/prix%20d%E2%80%99%C3%A9t%C3%A9.mdx#more)',
  '[A](/terms.pdf) [B](mailto:a@example.com) [C](pathname:///unchecked.pdf) www.example.com',
  '[A](./sales/quotes) [B](sales/quotes/#send-it) [C](@site/static/terms.pdf)',
  '![Shared](./sales/quotes/form.png)',
  embed(`file="${ORDER}" from="class" to="pass"`),
  embed('file="../examples/script.py"'),
])('accepts %j', async (body) => {
  expect(await problemsOn(body, SITE)).toEqual([]);
});

it('blames nothing on the links and files of a page that does not parse', async () => {
  const files = {'docs/a.mdx': loosePage('<Cards>\n\n## Setup'), 'docs/a/form.png': PNG};
  expect(await problemsOn('[A](./a.mdx#setup)', files)).toEqual([
    expect.stringContaining('[mdx-syntax]'),
  ]);
});

describe('toctree-entry', () => {
  it.each([
    ['sales/qoutes', 'did you mean "sales/quotes"?'],
    ['sales/quotes.rst', 'did you mean "sales/quotes"?'],
    ['sales/offers', 'did you mean "sales/quotes"?'],
    ['payroll', 'add docs/payroll.mdx, or remove the entry'],
  ])('%s', async (entry, remedy) => {
    const home = `---\ntoctree:\n  - https://example.com\n  - ${entry}\n---\n# Home\n`;
    expect(await problemsIn({...SITE, 'docs/index.mdx': home})).toEqual([
      `docs/index.mdx:4:1: error: the toctree lists "${entry}", which is not a page; ${remedy} [toctree-entry]`,
    ]);
  });
});

it('refuses a folder without pages, as a build does', async () => {
  await expect(problemsIn({'docs/notes.txt': ''})).rejects.toThrow('has no pages; add one');
});

it('reads a redirect file whose name is in capitals', async () => {
  expect(await problemsOn('', {'redirects/18.0.TXT': 'a\n'})).toEqual([
    expect.stringMatching(/^redirects.18.0.TXT:1:1: .*redirect-syntax/),
  ]);
});

it('names the toctree in which an orphan belongs', async () => {
  expect(
    await problemsIn({
      'docs/sales.mdx': '---\ntoctree: [https://example.com]\n---\n# Sales',
      'docs/sales/crm/leads.mdx': '# Leads\n',
    }),
  ).toEqual([
    'docs/sales/crm/leads.mdx:1:1: warning: the page is in no toctree; add "- sales/crm/leads" to the one in docs/sales.mdx, or set "orphan: true" [orphan-page]',
  ]);
});

describe('page-name', () => {
  it.each([
    ['c#', `a page's path cannot hold "#"`],
    ['a\u200bb', `a page's path cannot hold the unseen character U+200B`],
    ['crm (old)', `a page's path cannot hold "("`],
  ])('%s', async (id, fault) => {
    expect(await problemsIn({[`docs/${id}.mdx`]: loosePage()})).toEqual([
      `docs/${id}.mdx:1:1: error: ${fault}; rename the page [page-name]`,
    ]);
  });

  it.runIf(process.platform === 'linux')(
    'reports names that Windows and macOS confuse',
    async () => {
      expect(await problemsIn({'docs/CRM.mdx': loosePage(), 'docs/crm.mdx': loosePage()})).toEqual([
        "docs/crm.mdx:1:1: error: this page's address clashes with that of docs/CRM.mdx; rename the page [page-name]",
      ]);
    },
  );
});
