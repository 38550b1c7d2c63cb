import {readFileSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, it} from 'vitest';
import {loosePage, PNG} from './support/checks.ts';
import {odooDocs, ROOT} from './support/cli.ts';
import {folderWith} from './support/folders.ts';
import {buildSite, SYNTAX_FIXTURE} from './support/sites.ts';

describe('the command', () => {
  const WARNING = 'this heading skips from level 1 to 3; start it with ##';

  it('fails on a warning only with --strict', async () => {
    const cwd = folderWith({'docs/a.mdx': loosePage('### Deep')});
    const output = `docs/a.mdx:6:1: warning: ${WARNING} [heading-level]\nChecked 1 page: 0 errors, 1 warning.\n`;
    expect(await odooDocs(['check'], {cwd})).toMatchObject({code: 0, output});
    expect(await odooDocs(['check', '--strict'], {cwd})).toMatchObject({code: 1, output});
  });

  it('annotates a pull request, by paths from the repository', async () => {
    const workspace = folderWith({'site/docs/a, b.mdx': loosePage('[A](./100%.mdx)')});
    const env = {GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace};
    const {code, stdout} = await odooDocs(['check'], {cwd: path.join(workspace, 'site'), env});
    expect(code).toBe(1);
    expect(stdout.split('\n')).toContain(
      '::error file=site/docs/a%2C b.mdx,line=6,col=1,title=broken-link::no page "./100%25.mdx"; correct the path, or add the page',
    );
  });

  it.each([
    [{}, 'has no docs folder'],
    [{'docs/a.mdx': loosePage(), 'odoo-docs.json': '{"titel": "A"}'}, 'did you mean "title"?'],
  ])('refuses what is no content folder: %j', async (files, message) => {
    const {code, stderr} = await odooDocs(['check', folderWith(files)]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  it.each([
    ['the manual', ROOT],
    ['every construct of the page syntax', SYNTAX_FIXTURE],
  ])('passes %s with --strict', async (_, folder) => {
    expect((await odooDocs(['check', folder, '--strict'])).output).toMatch(
      /^Checked \d+ pages: no problems/,
    );
  });
});

const AWKWARD_NAMES = [
  ...['été à Liège', '库存', "it's new", 'c++', 'a&b=c', '$5', 'a,b;c', '@home', '~me'],
  ...[
    'v17.0',
    '07_relations',
    '_partial',
    '404',
    'assets',
    'docs/docs',
    'a/index',
    'a/a',
    'a/README',
  ],
  ...['constructor', '__proto__', 'tags', 'a{b}', 'a`b', 'two  spaces'],
];

const AWKWARD_BODIES = [
  '## Twice\n\n## Twice\n\n## !!!\n\n## Été :icon[fa-cog] `a<b`\n\n[A](#twice-1) [B](#section) [C](#été-ab)',
  '## A {/* #a/b.c:d */}\n\n## B {/* #100% */}\n\n[A](#a/b.c:d) [B](#100%25) [C](#title) [D](#) [E](?a=1)',
  '<div id="a">A</div>\n\n:::spoiler{#b}\n<Api id="c" signature="f()" />\n:::\n\n[A](#a) [B](#b) [C](#c)',
  ':::exercise\n:::\n\n[A](#exercise-1) [B](/targets/#box) [C](/targets#title) [D](/) [E](/search/?q=a)',
  '<Tabs><TabItem value="">A</TabItem><TabItem value="1">B</TabItem></Tabs>',
  '<Tabs>\n{/* A */}\n<TabItem value="a" />\n</Tabs>\n\n<Cards>\n<Card />\n<Card>Text</Card>\n</Cards>',
  '<Toctree />\n\n<Picture />\n\n<></>\n\n<details />\n\n<table />\n\n<a>A</a> <img alt="" /> <select />',
  '<p style="color: red;;" class="a">A</p>\n\n<span style={{zoom: 2}}>{1}{"a"}</span>',
  '![A "b" & c](<./files/a (1).png> "T") ![B][b] [C](./files/LICENSE) [D](/terms.pdf)\n\n[b]: ./files/fake.png',
  '$$\\nope{$$\n\n```graphviz alt="A"\nnot dot\n```\n\n```nope {9-2}\n```\n\n:icon[] :abbr[] :menu[>]',
  'Note[^a] and[^none].\n\n[^a]: Text\n[^unused]: Text\n\n[A](#fn-a)',
  '```mdx-code-block\n{a}\n```\n\n```text file="./files/.env"\n```\n\n[A](pathname:///none.pdf)',
];

it('builds what it passes', async () => {
  const links = AWKWARD_NAMES.map((name) => `- [A](<./${name}.mdx#title>) [B](</${name}/>)`);
  const folder = folderWith({
    ...Object.fromEntries(
      AWKWARD_NAMES.map((name) => [`docs/${name}.mdx`, '# Title\n\nServed.\n']),
    ),
    ...Object.fromEntries(AWKWARD_BODIES.map((body, at) => [`docs/${at}.mdx`, loosePage(body)])),
    'docs/targets.mdx': loosePage(`<div id="box" />\n\n${links.join('\n')}`),
    'docs/empty.mdx': '',
    'docs/utf-16.mdx': Buffer.from('\ufeff---\r\ntitle: ""\r\n---\r\n# Été\r\n', 'utf16le'),
    'docs/ring.mdx': '---\ntoctree: [ring, ring/b, ring/b, "https://example.com"]\n---\n# Same\n',
    'docs/ring/b.mdx': '---\ntoctree: [../ring]\n---\n# Same\n',
    'docs/files/a (1).png': PNG,
    'docs/files/fake.png': 'Not a picture',
    'docs/files/LICENSE': '',
    'docs/files/.env': 'A=1\n',
    'static/terms.pdf': 'PDF',
    'redirects.txt':
      'a targets\nsearch targets\nindex ring\n"b é" "été à Liège"\nx.html c++\nx ring\ndead end\nring empty\n',
  });
  const {code, stdout} = await odooDocs(['check', folder]);
  expect(stdout.split('\n').filter((line) => line.includes(': error: '))).toEqual([]);
  expect(code).toBe(0);
  const site = await buildSite(folder);
  const htmlOf = (name) => readFileSync(path.join(site, name, 'index.html'), 'utf8');
  expect(AWKWARD_NAMES.filter((name) => !htmlOf(name).includes('<p>Served.'))).toEqual([]);
});
