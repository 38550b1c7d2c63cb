import {readdirSync, readFileSync, renameSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {catalogue, fillIn, translationsIn} from '../../../tests/support/catalogues.ts';
import {folderWith, writeFiles} from '../../../tests/support/folders.ts';
import {PageStore} from '../analysis/store.ts';
import {checkContent} from '../checks/check.ts';
import {translateContent} from './translate.ts';

const read = (folder, file) => readFileSync(path.join(folder, file), 'utf8');
const french = (folder, domain) => translationsIn(read(folder, `locale/fr/${domain}.po`));
const translate = (folder) => translateContent(folder, {languages: ['fr']});
const pageIn = (folder, id, language = 'fr') =>
  new PageStore(folder, undefined, {language}).get(id);
const shown = async (...args) => JSON.stringify((await pageIn(...args)).body);

function snapshot(folder) {
  const files = readdirSync(path.join(folder, 'locale'), {recursive: true});
  return files.filter((file) => /\.pot?$/.test(file)).map((file) => read(folder, `locale/${file}`));
}

async function harbour() {
  const folder = folderWith({
    'docs/index.mdx': '# Home\n\nRead about [berths](./port/berths.mdx#deep-water).\n',
    'docs/port/berths.mdx':
      '# Berths\n\n## Deep water\n\nThe berth is four\nmetres deep.\n\nGo [home](../index.mdx).\n',
  });
  await translate(folder);
  fillIn(folder, 'locale/fr/index.po', {
    'Read about [berths](./port/berths.mdx#deep-water).':
      'Voir les [postes](./port/berths.mdx#deep-water).',
  });
  fillIn(folder, 'locale/fr/port.po', {
    Berths: 'Postes',
    'Deep water': 'Eau profonde',
    'The berth is four metres deep.': 'Le poste a quatre mètres de fond.',
    'Go [home](../index.mdx).': '[Rentrez](../index.mdx).',
  });
  return folder;
}

test('a page is shown in its translation, with the English anchors', async () => {
  const page = await pageIn(await harbour(), 'port/berths');
  expect(page).toMatchObject({title: 'Postes', description: 'Le poste a quatre mètres de fond.'});
  expect(page.body[1]).toEqual(['h2', {id: 'deep-water'}, 'Eau profonde']);
  expect(page.frontMatter.untranslated).toBeUndefined();
});

test('a changed sentence turns fuzzy, a removed one obsolete, and a second run changes nothing', async () => {
  const folder = await harbour();
  const before = read(folder, 'docs/port/berths.mdx');
  writeFiles(folder, {
    'docs/port/berths.mdx': '# Berths\n\nThe berth is six metres deep.\n\nNew.\n',
  });
  const {progress} = await translate(folder);
  expect(french(folder, 'port')).toEqual({
    Berths: 'Postes',
    'The berth is six metres deep.': '?Le poste a quatre mètres de fond.',
    'New.': '',
    'Deep water': '~Eau profonde',
    'Go [home](../index.mdx).': '~[Rentrez](../index.mdx).',
  });
  expect(read(folder, 'locale/fr/port.po')).toContain('#| msgid "The berth is four metres deep."');
  expect(progress).toEqual([{language: 'fr', messages: 5, translated: 2, fuzzy: 1}]);
  expect(await shown(folder, 'port/berths')).toContain('The berth is six metres deep.');
  expect((await pageIn(folder, 'port/berths')).frontMatter.untranslated).toBe(true);

  const first = snapshot(folder);
  await translate(folder);
  expect(snapshot(folder)).toEqual(first);

  writeFiles(folder, {'docs/port/berths.mdx': before});
  await translate(folder);
  expect(french(folder, 'port')['Deep water']).toBe('Eau profonde');
});

test('a page that moves to another catalogue keeps every translation, before translate and after', async () => {
  const folder = await harbour();
  renameSync(path.join(folder, 'docs/port/berths.mdx'), path.join(folder, 'docs/quay.mdx'));
  writeFiles(folder, {
    'docs/index.mdx': read(folder, 'docs/index.mdx').replace('port/berths', 'quay'),
    'docs/quay.mdx': read(folder, 'docs/quay.mdx').replace('../', './'),
  });
  const both = async () => (await shown(folder, 'index')) + (await shown(folder, 'quay'));
  const before = await both();
  expect(before).toContain('["a",{"href":"/quay/#deep-water"},"postes"]');
  expect(before).toContain('["a",{"href":"/"},"Rentrez"]');

  expect((await translate(folder)).progress).toMatchObject([{translated: 5, fuzzy: 0}]);
  expect(await both()).toBe(before);
  expect(french(folder, 'quay')['Go [home](./index.mdx).']).toBe('[Rentrez](./index.mdx).');
  expect(readdirSync(path.join(folder, 'locale'))).not.toContain('port.pot');
});

test('links that swap places keep their own words', async () => {
  const folder = folderWith({
    'docs/index.mdx': '[A](https://c.test) and [B](https://d.test)',
    'locale/fr/index.po': catalogue({
      '[A](https://a.test) and [B](https://b.test)': '[b](https://b.test) et [a](https://a.test)',
    }),
  });
  await translate(folder);
  expect(Object.values(french(folder, 'index'))).toEqual([
    '[b](https://d.test) et [a](https://c.test)',
  ]);
});

test.each([
  ['a page that cannot be parsed', {'docs/port/berths.mdx': '<Tabs>'}, 'docs/port/berths.mdx'],
  ['a malformed catalogue', {'locale/fr/index.po': 'msgid "A"\nmsgstr "a'}, 'locale/fr/index.po'],
])('%s changes no catalogue', async (_, files, file) => {
  const folder = await harbour();
  writeFiles(folder, files);
  const before = snapshot(folder);
  expect((await translate(folder)).problems).toMatchObject([{file}]);
  expect(snapshot(folder)).toEqual(before);
});

test('catalogues behind a link out of the folder are neither read nor replaced', async () => {
  const [folder, outside] = [await harbour(), folderWith()];
  renameSync(path.join(folder, 'locale/fr'), path.join(outside, 'fr'));
  symlinkSync(path.join(outside, 'fr'), path.join(folder, 'locale/fr'), 'junction');
  expect((await translate(folder)).problems[0].message).toContain('a link out of the content');
  expect(french(folder, 'port').Berths).toBe('Postes');
});

test('a faulty translation shows in English, and check names its line', async () => {
  const folder = await harbour();
  fillIn(folder, 'locale/fr/port.po', {'Deep water': '[Eau](https://b.test)'});
  fillIn(folder, 'locale/fr/odoo-docs.po', {'Exercise {number}': 'Exercice {numéro}'});
  expect(await shown(folder, 'port/berths')).toContain('Deep water');
  const {problems} = await checkContent(folder);
  const faults = problems.filter(({rule}) => rule === 'bad-translation');
  expect(faults.map(({file, line}) => read(folder, file).split('\n')[line - 1])).toEqual([
    'msgstr "Exercice {numéro}"',
    'msgstr "[Eau](https://b.test)"',
  ]);
});

test('labels, titles and descriptions stay plain text', async () => {
  const folder = folderWith({
    'docs/index.mdx': `---\ntoctree: [{path: a, title: Next}]\n---\n\n*New in version 17.0.*\n\n\`\`\`text title="Log"\na\n\`\`\`\n`,
    'docs/secret.txt': 'secret',
    'locale/fr/index.po': catalogue({Next: '**Suite**', Log: 'a" file="./secret.txt'}),
  });
  const page = await pageIn(folder, 'index');
  expect(page.toctree).toMatchObject([{path: 'a', title: 'Suite'}]);
  expect(JSON.stringify(page.body)).toContain('"a” file=”./secret.txt"],"a\\n"');
  expect(JSON.stringify(page.body)).toContain('Nouveau dans la version 17.0.');
});

test("a folder's label is a message too", async () => {
  const folder = folderWith({
    'docs/port/a.md': '# A',
    'docs/port/_category_.yml': 'label: Harbour',
  });
  await translate(folder);
  fillIn(folder, 'locale/fr/port.po', {Harbour: 'Port'});
  const {categories} = await new PageStore(folder, undefined, {language: 'fr'}).survey();
  expect(categories.get('port').label).toBe('Port');
});

test.each([
  ['Read about [postes](./port/berths.mdx#deep-water).', 'postes'],
  ['Voir about [postes](./port/berths.mdx#deep-water).', 'berths'],
])('the fuzzy %j shows its link as %j', async (translation, word) => {
  const folder = await harbour();
  const entries = catalogue({'Read about [berths](./port/berths.mdx#deep-water).': translation});
  writeFiles(folder, {'locale/fr/index.po': `#, fuzzy\n${entries}`});
  expect(await shown(folder, 'index')).toMatch(new RegExp(`Read about .*"${word}"`));
});
