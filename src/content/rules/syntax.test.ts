import {describe, expect, it} from 'vitest';
import {problemsIn, problemsOn} from '../../../tests/support/checks.ts';

/** Each case is a page's body, from line 3, and then every line that is printed for it. */
const CASES = {
  'mdx-syntax': [
    [
      'Ship if stock <3.',
      '3:15: error: "<" starts a tag in MDX; write \\< or put the text in `backticks` [mdx-syntax]',
    ],
    [
      'Replace <name> with yours.',
      '3:9: error: <name> is read as a tag; write \\<name> or put it in `backticks` [mdx-syntax]',
    ],
    ['One<br>two', '3:4: error: <br> must close itself in MDX; end the tag with /> [mdx-syntax]'],
    ['<!-- later', '3:1: error: this comment is not closed; end it with --> [mdx-syntax]'],
    [
      'See <https://example.com>.',
      '3:5: error: MDX has no <address> links; write https://example.com without < and > [mdx-syntax]',
    ],
    [
      'Send {"id": 1} to it.',
      '3:6: error: "{" starts JavaScript in MDX; write \\{ or put the text in `backticks` [mdx-syntax]',
    ],
    [
      'Open {the brace\n\nNext.',
      '3:6: error: "{" starts JavaScript in MDX; write \\{ or put the text in `backticks` [mdx-syntax]',
    ],
    ['{/* later', '3:1: error: this comment is not closed; end it with */} [mdx-syntax]'],
    [
      'import the file first.',
      '3:1: error: a paragraph that starts with "import" is read as JavaScript; start it with a capital or another word [mdx-syntax]',
    ],
    ['<Cards>', '3:1: error: <Cards> is not closed; add </Cards> [mdx-syntax]'],
    [
      'Some <b>bold\n\ntext.',
      '3:6: error: <b> is not closed; add </b> to this paragraph, or put each tag on a line of its own [mdx-syntax]',
    ],
    [
      'Text.\n\n</Tabs>',
      '5:1: error: </Tabs> closes nothing; remove it, or add its opening tag [mdx-syntax]',
    ],
    [
      '<div>\ntext </div>',
      '4:6: error: </div> cannot close here; put both tags on one line, or each on a line of its own [mdx-syntax]',
    ],
    [
      '<Card tag=new />',
      '3:1: error: this <Card> tag is malformed; write each prop as name="value", then > [mdx-syntax]',
    ],
    [
      '<Toctree depth={2 3} />',
      '3:16: error: this value cannot be read; look for a missing comma, quote or bracket [mdx-syntax]',
    ],
    [
      'a <3, b {c d} and\n[gone](./gone.mdx)',
      '3:3: error: "<" starts a tag in MDX; write \\< or put the text in `backticks` [mdx-syntax]',
      '3:9: error: "{" starts JavaScript in MDX; write \\{ or put the text in `backticks` [mdx-syntax]',
      '4:1: error: no page "./gone.mdx"; correct the path, or add the page [broken-link]',
    ],
  ],
  javascript: [
    [
      'Dear {name},',
      "3:6: error: {name} would run as JavaScript; write \\{name} to show it, or, to allow code, give your site's config with --config [javascript]",
    ],
    [
      "import Chart from './Chart';",
      "3:1: error: this imports or exports JavaScript; remove it, or, to allow code, give your site's config with --config [javascript]",
    ],
    [
      '<Toctree depth={levels} />',
      '3:1: error: the prop "depth" holds JavaScript; give it text, a number or a list, or, to allow code, give your site\'s config with --config [javascript]',
    ],
    [
      '{{a: 1}}',
      "3:1: error: {{a: 1}} would run as JavaScript; write \\{{a: 1}} to show it, or, to allow code, give your site's config with --config [javascript]",
    ],
  ],
  'conflict-marker': [
    [
      '<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic',
      '3:1: error: git left a merge conflict here; keep the right text and delete the marker lines [conflict-marker]',
    ],
    [
      '```python\n<<<<<<< HEAD\na = 1\n=======\na = 2\n>>>>>>> topic\n```',
      '4:1: error: git left a merge conflict here; keep the right text and delete the marker lines [conflict-marker]',
    ],
  ],
  'unknown-directive': [
    [
      ':::warnign\nText\n:::',
      '3:1: error: ":::warnign" is not a directive; did you mean "warning"? [unknown-directive]',
    ],
    [
      ':::bulletin\nText\n:::',
      '3:1: error: ":::bulletin" is not a directive; use one of note, info, tip, important, warning, caution, danger, seealso, example, exercise, secondary, success, spoiler [unknown-directive]',
    ],
    [
      'Click :guilable[Save].',
      '3:7: error: ":guilable" is not a directive; did you mean "guilabel"? [unknown-directive]',
    ],
    [
      'Open :menuselection[A > B].',
      '3:6: error: ":menuselection" is not a directive; write :menu[A > B] [unknown-directive]',
    ],
    [
      '::note[Text]',
      '3:1: error: "::note" is not a directive; write :::note on a line of its own [unknown-directive]',
    ],
    [
      'Read record:values[0].',
      '3:12: error: ":values" is not a directive; write \\: for a plain colon [unknown-directive]',
    ],
  ],
  'unclosed-directive': [
    [
      ':::note\nText',
      '3:1: error: ":::note" is not closed; add a line of ::: after its text [unclosed-directive]',
    ],
    [
      ':::note\nText\n\n:::tip\nMore\n:::',
      '3:1: error: ":::note" is still open at ":::tip" on line 6; close it first, or open and close it with :::: to nest them [unclosed-directive]',
    ],
    [
      '::: note\nText\n:::',
      '3:1: error: this line opens no block; write :::note [unclosed-directive]',
    ],
    [
      'Text\n\n:::',
      '5:1: error: this ::: closes nothing; remove it, or open a block above it [unclosed-directive]',
    ],
  ],
  'duplicate-anchor': [
    [
      '## One {/* #a */}\n\n## Two {/* #a */}',
      '5:1: error: the id "a" is already on line 3, so no link can lead here; change one [duplicate-anchor]',
    ],
  ],
  script: [
    [
      '<script>{"go()"}</script>',
      "3:1: warning: this runs script in each reader's browser; remove it, or put it in `backticks` to show it [script]",
    ],
  ],
  'code-fence': [
    [
      '```python\na = 1',
      '3:1: error: this code block is not closed; add a line of ``` after it [code-fence]',
    ],
    [
      'Setup\n~~~~~\n\nText',
      '4:1: error: a line of ~ opens a code block; for a heading, write ### before its text instead [code-fence]',
    ],
    [
      '```python titel="a.py"\na\n```',
      '3:1: error: "titel="a.py"" is not an option of a code block; did you mean "title"? [code-fence]',
    ],
    [
      '```python title=a.py\na\n```',
      '3:1: error: "title=a.py" is not an option of a code block; write title="…" [code-fence]',
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%j', async (body, ...problems) => {
    expect(await problemsOn(body)).toEqual(problems);
  });
});

describe('front-matter', () => {
  it.each([
    [
      '---\ntitel: A\n---',
      '2:1: warning: "titel" is not a front matter field; did you mean "title"?',
    ],
    ['---\norphan: yes\n---', '2:1: error: "orphan" must be true or false'],
    [
      '---\ntitle: A',
      '1:1: error: the front matter is not closed; add a line of --- after its fields',
    ],
    [
      '\n---\ntitle: A\n---',
      '1:1: error: this is not read as front matter; put --- alone on the very first line',
    ],
  ])('%j', async (head, problem) => {
    expect(await problemsIn({'docs/index.mdx': `${head}\n\n# Title\n`})).toEqual([
      `docs/index.mdx:${problem} [front-matter]`,
    ]);
  });
});

describe('encoding', () => {
  const text = '# Café\r\n\r\nDear {name},\r\n';
  const mistake = expect.stringMatching(/^docs\/index.mdx:3:6: error/);

  it.each(['utf8', 'utf16le'])('reads %s with a mark and CRLF', async (encoding) => {
    expect(await problemsIn({'docs/index.mdx': Buffer.from(`\ufeff${text}`, encoding)})).toEqual([
      mistake,
    ]);
  });

  it('says when it had to guess', async () => {
    expect(await problemsIn({'docs/index.mdx': Buffer.from(text, 'latin1')})).toEqual([
      'docs/index.mdx:1:1: warning: the page is not in UTF-8, so its accents are a guess; save it as UTF-8 [encoding]',
      mistake,
    ]);
  });
});

it.each([
  'At 10:30, res:partner costs $5 :smile:, and a < b.',
  'Braces \\{name}, `{name}`, $$\\frac{a}{b}$$, {"text"} and {/* a comment */}.',
  '::::note[With `code`]\n:::tip\nText\n:::\n::::',
  '- Item\n\n  :::note\n  Text\n  :::\n\n> ```python\n> a = 1\n> ```',
  '````mdx\n```js\n:::note\n```\n````',
  '```python title="a b.py" {2,4-6} showLineNumbers=10\n```',
  '```text\n<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n```',
])('accepts %j', async (body) => {
  expect(await problemsOn(body)).toEqual([]);
});
