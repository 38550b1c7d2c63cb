import {readdirSync, rmSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith, writeFiles} from '../../../tests/support/folders.ts';
import {PageStore} from './store.ts';

test('a page is compiled again only when a file that went into it changes', async () => {
  const folder = folderWith({'docs/a.mdx': '```text file="./a.txt"\n```\n'});
  const store = new PageStore(folder, folderWith());
  expect((await store.get('a')).body).toEqual([['CodeBlock', {language: 'text'}]]);

  writeFiles(folder, {'docs/a.txt': 'ebb'});
  const page = await store.get('a');
  expect(page.body[0].at(-1)).toBe('ebb\n');
  writeFiles(folder, {'docs/a.txt': 'ebb', 'docs/b.mdx': '# B'});
  expect(await store.get('a')).toBe(page);

  writeFiles(folder, {'docs/a.txt': 'flood'});
  expect((await store.get('a')).body[0].at(-1)).toBe('flood\n');
  rmSync(path.join(folder, 'docs/a.mdx'));
  expect([...(await store.all()).keys()]).toEqual(['b']);
});

test('a damaged cache is only a slower one', async () => {
  const [folder, cache] = [folderWith({'docs/a.mdx': '# Ebb'}), folderWith()];
  await new PageStore(folder, cache).all();
  const [entry] = readdirSync(path.join(cache, 'pages'));
  writeFiles(cache, {[`pages/${entry}`]: '{"vers'});
  expect((await new PageStore(folder, cache).get('a')).title).toBe('Ebb');
});

test('enough pages for several threads come back complete and in order', async () => {
  const ids = Array.from({length: 200}, (_, index) => String(1000 + index));
  const folder = folderWith(Object.fromEntries(ids.map((id) => [`docs/${id}.mdx`, `# ${id}!`])));
  const pages = await new PageStore(folder, folderWith()).all();
  expect([...pages.values()].map(({title}) => title)).toEqual(ids.map((id) => `${id}!`));
});

test('a frozen store keeps to the pages that it first read', async () => {
  const folder = folderWith({'docs/a.mdx': '# Ebb'});
  const store = new PageStore(folder, folderWith());
  await store.freeze();
  writeFiles(folder, {'docs/a.mdx': '# Flood', 'docs/b.mdx': '# Slack'});
  expect((await store.get('a')).title).toBe('Ebb');
  expect([...(await store.all()).keys()]).toEqual(['a']);
});
