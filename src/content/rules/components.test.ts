import {describe, expect, it} from 'vitest';
import {problemsOn} from '../../../tests/support/checks.ts';

/** Each case is a page's body, from line 3, and then every line that is printed for it. */
const CASES = {
  'unknown-component': [
    [
      '<Tab>Text</Tab>',
      '3:1: error: <Tab> is not a component; did you mean "Tabs"? [unknown-component]',
    ],
    [
      '<Carousel />',
      '3:1: error: <Carousel> is not a component; if it is text, write \\<Carousel> [unknown-component]',
    ],
    [
      '<tabs>Text</tabs>',
      '3:1: error: <tabs> is not a component; did you mean "Tabs"? [unknown-component]',
    ],
    [
      '<body>Text</body>',
      '3:1: error: <body> is not a component; if it is text, write \\<body> [unknown-component]',
    ],
  ],
  'invalid-prop': [
    [
      '<Toctree dept={2} />',
      '3:1: error: <Toctree> has no prop "dept"; did you mean "depth"? [invalid-prop]',
    ],
    [
      '<Toctree depth="2" />',
      '3:1: error: <Toctree> cannot take this "depth"; give it a number in braces, such as {2} [invalid-prop]',
    ],
    ['<Anchor />', '3:1: error: <Anchor> needs "id"; add it [invalid-prop]'],
    [
      '<Video />',
      '3:1: error: <Video> is incomplete; give either youtube="ID" or vimeo="ID" [invalid-prop]',
    ],
    [
      '<Gs1Decoder colour="red" />',
      '3:1: error: <Gs1Decoder> has no prop "colour"; it takes barcode [invalid-prop]',
    ],
    [
      '<Picture align="top">Text</Picture>',
      '3:1: error: <Picture> cannot take this "align"; use left or center or right [invalid-prop]',
    ],
    [
      "<AvcoLedger moves={[{kind: 'deliver'}]} />",
      '3:1: error: <AvcoLedger> needs "moves[0].quantity"; add it [invalid-prop]',
    ],
    [
      "<AvcoLedger moves={[{kind: 'deliver', quantity: 1, cost: 2}]} />",
      '3:1: error: <AvcoLedger> has no "cost" in moves[0]; remove or respell it [invalid-prop]',
    ],
    [
      ':abbr[AVCO]{titel="average cost"}',
      '3:1: error: ":abbr" has no prop "titel"; did you mean "title"? [invalid-prop]',
    ],
  ],
  'component-nesting': [
    [
      '<Anchor id="a">Text</Anchor>',
      '3:1: error: <Anchor> cannot hold anything; end its tag with /> [component-nesting]',
    ],
    [
      ':icon[*fa-cog*]',
      '3:1: error: ":icon" holds only a name; write it like :icon[fa-cog] [component-nesting]',
    ],
    [
      '<Tabs><TabItem value="a">A</TabItem> <TabItem value="b">B</TabItem></Tabs>',
      '3:37: error: <Tabs> holds only <TabItem>; put each tag on a line of its own [component-nesting]',
    ],
    [
      '<TabItem value="a">Text</TabItem>',
      '3:1: error: <TabItem> is not directly inside <Tabs>; move it there [component-nesting]',
    ],
    ['<Tabs />', '3:1: error: <Tabs> is empty; add a <TabItem>, or remove it [component-nesting]'],
    [
      '<Tabs>\n\nText\n\n<TabItem value="a">A</TabItem>\n</Tabs>',
      '5:1: error: <Tabs> holds only <TabItem>; move this into one, or out of <Tabs> [component-nesting]',
    ],
    [
      '<Tabs>\n<TabItem value="a">A</TabItem>\n<TabItem value="a">B</TabItem>\n</Tabs>',
      '5:1: error: another <TabItem> has the value "a"; change one [component-nesting]',
    ],
  ],
  'html-element': [
    ['One<br>two</br>', '3:4: error: <br> cannot hold anything; write <br /> [html-element]'],
    [
      '<div onClick="go()">Text</div>',
      '3:1: error: <div> cannot take "onClick" in a page; remove it [html-element]',
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%j', async (body, ...problems) => {
    expect(await problemsOn(body)).toEqual(problems);
  });
});

it.each([
  '<Tabs groupId="os">\n{/* Linux first */}\n<TabItem value="a">A</TabItem>\n<TabItem value="b">\n\nB\n\n</TabItem>\n</Tabs>',
  '<table><tbody><tr><td rowSpan={2} style="color: red">A</td></tr></tbody></table>',
  '<svg viewBox="0 0 1 1"><circle r="1" /></svg>',
  "<AvcoLedger moves={[{kind: 'receive', quantity: 8, price: 10}]} />",
  ':::exercise{#first}\nText\n:::',
])('accepts %j', async (body) => {
  expect(await problemsOn(body)).toEqual([]);
});
