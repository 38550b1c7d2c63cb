import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {runs} from '../../../tests/support/fuzz.ts';
import {parseFrontMatter} from '../front-matter.ts';
import {parseMdx} from '../parse.ts';
import {parseMessage, writeMessage} from './markup.ts';
import {messagesOf} from './templates.ts';
import {faultOf, vet} from './vet.ts';

const messagesIn = (mdx) =>
  messagesOf({tree: parseMdx(mdx), ...parseFrontMatter(mdx)}).map(({id}) => id);

test.each([
  ['> Open the\n> **big\n> form**, _now_.', ['Open the **big form**, *now*.']],
  ['## 1. Set up {/* #start */}', ['1. Set up']],
  ['<Anchor id="a" /> Click :guilabel[Save].', ['Click :guilabel[Save].']],
  ['One\\\ntwo', ['One<br />two']],
  ['- A\n  - B\n\n| C | `d` |\n| - | - |\n| 1.5 | – |', ['A', 'B', 'C', '`d`', '1.5']],
  [':::tip[Mind it]\nText\n:::', ['Mind it', 'Text']],
  ['[![A *form*](./a.png)](./b.mdx)', ['A form']],
  ['Click ![Save](./a.png).', ['Click ![Save](./a.png).']],
  ['See [it][a].[^1]\n\n[a]: ./b.mdx\n\n[^1]: Note', ['See [it](./b.mdx).[^1]', 'Note']],
  ['Mail a@b.test, or see https://b.test/c.', ['Mail a@b.test, or see https://b.test/c.']],
  ['Set sale_order_id to R&D.', ['Set sale_order_id to R&D.']],
  ['<tr>\n  <td>A *b*</td>\n  <td>C</td>\n</tr>', ['A *b*', 'C']],
  ['<TabItem value="a" label="With `x`">Text</TabItem>', ['With `x`', 'Text']],
  ['<TabItem value="Sail" />\n<Field name="Returns" />', ['Sail', 'Returns']],
  ['<Api signature="fits()" id="fits" />\n\n:icon[fa-cog]\n\n$$\nx\n$$', []],
  ['```python title="A model"\nname = "Text"\n```', ['A model']],
  ['---\ntitle: A\ndescription: B\ntoctree: [c, {path: d, title: E}]\n---', ['A', 'B', 'E']],
])('the messages of %j', (mdx, expected) => {
  expect(messagesIn(mdx)).toEqual(expected);
});

const ENGLISH = 'See [it](./a.mdx), ![Go](./a.png) <span className="b">and</span> so on.[^1]';

describe('a translation', () => {
  test.each([
    'import rien from "node:fs"',
    '# 1. Pas un titre',
    'Sur www<wbr />.b.test',
    '**Gras**, `du code`, :guilabel[Oui], :abbr[TVA]{title="taxe"} et <strong>粗体：</strong>',
    '<span className="b">Et</span> ![Aller](./a.png) [ceci](./a.mdx "Titre")[^1]',
    'Écrivez \\{a} ou \\<b>, \\*\\* ou `https://b.test`, à jean\\@b.test',
  ])('may be %j', (translation) => {
    const {content} = vet(translation, ENGLISH);
    expect(writeMessage(content)).toBe(translation.replace('https\\:', 'https:'));
  });

  test.each([
    ['{process.exit()}', 'adds the code {process.exit()}'],
    ['<script>a()</script>', 'adds <script>'],
    ['<Video youtube="a" />', 'adds <Video youtube="a">'],
    ['<span className="b" onClick="a()">et</span>', 'adds <span className="b" onClick="a()">'],
    ['<b title={a()}>et</b>', 'adds <b title={a()}>'],
    ['<b {...a}>et</b>', 'adds <b {...a}>'],
    ['<br>et</br>', 'adds <br>…'],
    ['<Anchor id="a" />', 'adds <Anchor id="a">'],
    ['[ceci](./a.mdx#b)', 'adds a link to "./a.mdx#b"'],
    ['[ceci](./a.png)', 'adds a link to "./a.png"'],
    ['<a href="https://b.test">ceci</a>', 'adds <a href="https://b.test">'],
    ['Voir www.b.test', 'adds a link to "http://www.b.test"'],
    ['Écrire à a@b.test', 'adds a link to "mailto:a@b.test"'],
    ['![](https://b.test/a.png)', 'adds the picture "https://b.test/a.png"'],
    ['Voir[^2]', 'adds the footnote [^2]'],
    [':guilable[Oui]', 'adds :guilable[…]'],
    [':guilabel[Oui]{#a}', 'adds :guilabel[…]{id="a"}'],
    [`${'<b>'.repeat(30)}et${'</b>'.repeat(30)}`, 'nests its markup too deep'],
    ['<b>et', 'is not MDX'],
    ['**Gras', 'has a stray "**"'],
    ['[ceci] (./a.mdx)', 'has a stray "] ("'],
    [':guilabel[Oui', 'has a stray ":guilabel"'],
    [':guilabel:`Oui`', 'has a stray ":guilabel"'],
  ])('cannot be %j', (translation, fault) => {
    expect(faultOf(translation, ENGLISH)).toContain(fault);
  });

  test('keeps an anchor that lies inside the message', () => {
    expect(faultOf('Un mot', 'A <dfn id="a">word</dfn>')).toContain('must have <dfn id="a"> once');
  });
});

const PIECES = ['a', ' ', '表', '[', ']', '](./a.mdx)', '](./b.mdx)', '[b](./a.mdx)', '!', '\\'];
const MARKS = [':', ':guilabel[', ':menu[b]', '{', '}', '**', '`', '<b>', '</b>', '(', '\n\n', '|'];
const anyTranslation = fc.string({unit: fc.constantFrom(...PIECES, ...MARKS), minLength: 1});

test('check finds a fault exactly where a build does', () => {
  fc.assert(
    fc.property(anyTranslation, (translation) => {
      const english = 'See [it](./a.mdx).';
      expect(faultOf(translation, english)).toBe(vet(translation, english).fault);
    }),
    runs(200),
  );
});

test('words stay words, whatever marks they hold', () => {
  const unit = fc.constantFrom(...PIECES, ...MARKS.filter((mark) => mark !== '\n\n'), '_', '&lt;');
  fc.assert(
    fc.property(fc.string({unit}), (words) => {
      const value = `1. ${words}.`;
      const {nodes} = parseMessage(writeMessage([{type: 'text', value}]));
      expect(nodes).toMatchObject([{type: 'text', value}]);
    }),
    runs(200),
  );
});
