import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {buildIndex} from './build.ts';
import {SearchEngine} from './engine.ts';
import {stemmerModuleOf} from './language.ts';
import {parseThesaurus} from './thesaurus.ts';

const page = (title, text, more = {}) => ({
  title,
  address: `/${title}/`,
  place: [],
  lead: '',
  linkCount: 0,
  linkTexts: [],
  keywords: [],
  abbreviations: [],
  ...more,
  sections: [{text}, ...(more.sections ?? [])],
});

async function siteOf(documents, language = 'en', related = '') {
  const areas = ['apps', 'developer'].map((id) => ({id, title: id}));
  const {stemmer} = await import(stemmerModuleOf(language));
  const thesaurus = parseThesaurus(related).relations;
  const files = buildIndex({language, areas, documents, thesaurus}, stemmer, () => 'build');
  const read = [];
  const engine = await SearchEngine.open(
    stemmer,
    async (file) => (read.push(file), JSON.parse(files.get(file))),
  );
  const search = (query, more, signal) => engine.search({query, limit: 10, ...more}, signal);
  const titles = async (query, more) =>
    (await search(query, more)).results.map(({title}) => title.join(''));
  return {files, read, search, titles};
}

const shown = (pieces) => pieces.map((piece, at) => (at % 2 ? `[${piece}]` : piece)).join('');

const harbour = await siteOf([
  page('Fees', 'A fee is due for mooring, for fuel and for water. Ask for the ETA.', {
    area: 'apps',
    abbreviations: [['ETA', 'estimated time of arrival']],
  }),
  page('Mooring a boat', 'Tie up at the quay. Inherit a berth, or set up a new one.', {
    area: 'apps',
  }),
  page('Estimated time of arrival', 'Radio ahead.'),
  page('Tide tables', 'The time of high water.', {linkTexts: ['almanac']}),
  page('Lighthouse', 'A constructor built it, in the center.', {keywords: ['beacon']}),
  page('Models', 'Classes for a boat.', {
    area: 'developer',
    sections: [
      {id: 'berth', heading: 'Berths', text: 'Use port.berth with t-if, or set _inherit.'},
      {id: 'flags', heading: 'Flags', text: ''},
      {id: 'quay', heading: '--quay', text: 'Calls useAnchor.'},
    ],
  }),
]);

describe('ranking', () => {
  test.each([
    ['a title before a mention', 'mooring', 'Mooring a boat'],
    ['a plural', 'lighthouses', 'Lighthouse'],
    ['a question', 'How do I moor my boat?', 'Mooring a boat'],
    ['an unknown word among others', 'tide tables xylophone', 'Tide tables'],
    ['a missing letter', 'lighthose', 'Lighthouse'],
    ['a wrong first letter', 'nooring', 'Mooring a boat'],
    ['swapped letters', 'tdie', 'Tide tables'],
    ['two slips in a long word', 'ligthouze', 'Lighthouse'],
    ['an unfinished word', 'lighth', 'Lighthouse'],
    ['an unfinished word that is longer than its stem', 'estimat', 'Estimated time of arrival'],
    ['one word written as two', 'light house', 'Lighthouse'],
    ['two words written as one', 'tidetables', 'Tide tables'],
    ['what links call a page', 'almanac', 'Tide tables'],
    ['a keyword', 'beacon', 'Lighthouse'],
    ['a British spelling', 'centres', 'Lighthouse'],
    ['a word of the same family', 'inheritance berth quay tie', 'Mooring a boat'],
    ['a dotted name', 'port.berth', 'Models'],
    ['a directive made of stop words', 't-if', 'Models'],
    ['an option, not the word', '--quay', 'Models'],
    ['an attribute, not the word', '_inherit', 'Models'],
    ['a name in camel case', 'useanch', 'Models'],
    ['a name that every object has', 'constructor', 'Lighthouse'],
  ])('%s: %s', async (_, query, title) => {
    expect((await harbour.titles(query))[0]).toBe(title);
  });

  test('an abbreviation finds its long form, but not a mere word of it', async () => {
    expect((await harbour.titles('eta')).sort()).toEqual(['Estimated time of arrival', 'Fees']);
  });

  test('of two equal pages, the one with more links to it comes first', async () => {
    const site = await siteOf([page('A1', 'Rope.'), page('A2', 'Rope.', {linkCount: 3})]);
    expect(await site.titles('rope')).toEqual(['A2', 'A1']);
  });

  test('pages that have only a common word of the query are left out', async () => {
    const others = Array.from({length: 20}, (_, at) => page(`Log ${at}`, 'Use it.'));
    const site = await siteOf([page('Sextant', 'Use it.'), ...others]);
    expect(await site.titles('use a sextant')).toEqual(['Sextant']);
  });

  test('words in one section count for more than words far apart', async () => {
    const section = (text) => ({id: text, heading: 'Notes', text});
    const site = await siteOf([
      page('A1', '', {sections: [section('Spare oar.'), section('Long rope.')]}),
      page('A2', '', {sections: [section('Long oar.'), section('Rope, spare.')]}),
    ]);
    expect(await site.titles('spare rope')).toEqual(['A2', 'A1']);
  });

  test('a page on the topic comes before one that has every word in passing', async () => {
    const site = await siteOf([
      page('Anchors', 'Drop the anchor. Weigh the anchor.'),
      page('Customs', 'Yesterday a boat lay at anchor.'),
      ...Array.from({length: 9}, (_, at) => page(`Log ${at}`, 'Calm.')),
    ]);
    expect(await site.titles('anchor yesterday')).toEqual(['Anchors', 'Customs']);
  });

  test.each(['moor_at', 'boat.moor_at', 'how to call Boat.moor_at()'])(
    'a name in code leads to its entry: %s',
    async (query) => {
      const entry = {
        id: 'port.Boat.moor_at',
        heading: 'moor_at(berth, side, lines)',
        text: 'Ties up.',
      };
      const uses = {id: 'use', heading: 'Moor at', text: 'Call boat.moor_at. '.repeat(5)};
      const site = await siteOf([
        page('Guide', '', {sections: [uses]}),
        page('Reference', '', {sections: [uses, {...entry, names: [entry.id]}]}),
      ]);
      expect((await site.search(query)).results[0].section.id).toBe(entry.id);
    },
  );

  test('an area narrows the results, unless the site has no such area', async () => {
    expect(await harbour.titles('boat', {area: 'developer'})).toEqual(['Models']);
    expect(await harbour.titles('boat', {area: 'gone'})).toEqual(['Mooring a boat', 'Models']);
  });

  test.each(['', '  ', '?!', 'zzzzzz', '__proto__'])('%j finds nothing', async (query) => {
    expect(await harbour.search(query)).toMatchObject({results: [], total: 0});
  });

  test('a site with no pages finds nothing', async () => {
    expect(await (await siteOf([])).titles('boat')).toEqual([]);
  });
});

describe('related words', async () => {
  const site = await siteOf(
    [
      page('Tide tables', 'High water, by the hour.'),
      page('Bells', 'They toll.'),
      page('Boats', 'A boat needs a berth.'),
      page('Vessels', 'A vessel needs a berth.'),
      page('Fees', 'Tables of prices, whatever the tide.'),
    ],
    'en',
    'boat, vessel, craft\nalmanac, flood times => tide table\ncraft dues, pay in => fees, ferry\ntolls => fees',
  );

  test.each([
    ['the word itself comes first', 'boat', ['Boats', 'Vessels']],
    ['also the other way', 'vessels', ['Vessels', 'Boats']],
    ['a phrase is found only whole', 'almanac', ['Tide tables']],
    ['a slip in a word of the thesaurus', 'almanak', ['Tide tables']],
    ['the words of a phrase in any order', 'time of the flood', ['Tide tables']],
    ['but not one of them', 'flood', []],
    ['a stop word that makes the phrase', 'pay in', ['Fees']],
    ['but not without it', 'pay', []],
    ['a plural is not its singular', 'toll ', ['Bells']],
  ])('%s: %s', async (_, query, titles) => {
    expect(await site.titles(query)).toEqual(titles);
  });

  test('a synonym stands in for a word of a phrase', async () => {
    const small = await siteOf(
      [page('Fees', ''), page('Boats', '')],
      'en',
      'craft, boat\nboat dues => fees',
    );
    expect(await small.titles('craft dues')).toContain('Fees');
  });

  test('a result says by which word it came, and marks that', async () => {
    const [own, other] = (await site.search('Boat')).results;
    expect([own.detours, other.detours]).toEqual([[], [{typed: 'Boat', found: 'vessel'}]]);
    expect(shown(other.excerpt)).toBe('A [vessel] needs a berth.');
    expect((await site.search('vesel')).results[0].detours).toEqual([
      {typed: 'vesel', found: 'vessel'},
    ]);
  });

  test('what the site does not have is left out of the download', () => {
    expect(site.files.get('catalogue.json')).not.toContain('ferry');
  });
});

describe('when nothing is found', () => {
  test('words that start alike are offered', async () => {
    expect(await harbour.search('lightship')).toMatchObject({
      total: 0,
      suggestions: ['lighthouse'],
    });
  });

  test('the other areas are counted', async () => {
    const answer = await harbour.search('fuel', {area: 'developer'});
    expect(answer).toMatchObject({total: 0, totalEverywhere: 1, suggestions: []});
  });
});

describe('other languages', async () => {
  const french = await siteOf(
    [page('Écritures', 'Le journal.'), page('Facturer', 'Un devis.')],
    'fr',
  );
  const chinese = await siteOf(
    [page('存款', '仓库和存款。'), page('盘点', '如何在Odoo中调整库存。')],
    'zh_CN',
  );

  test.each(['écritures', 'ecriture', 'ÉCRITURE', 'les journaux'])('French: %s', async (query) => {
    expect(await french.titles(query)).toEqual(['Écritures']);
  });

  test.each(['库存', '怎么调整库存', '盘', 'odoo'])('Chinese: %s', async (query) => {
    expect((await chinese.titles(query))[0]).toBe('盘点');
  });

  test.each([
    ['de', 'Rechnungen', 'rechnung'],
    ['es', 'Facturación', 'facturas'],
    ['es', 'Facturas y facturación', 'facturacion'],
    ['pt_BR', 'Configurações', 'configurar'],
    ['sv', 'Fakturor', 'faktura'],
    ['uk', 'Рахунків', 'рахунки'],
    ['th', 'ใบแจ้งหนี้ของลูกค้า', 'ลูกค้าใหม่'],
  ])('%s: "%s" is found by "%s"', async (language, title, query) => {
    const site = await siteOf([page(title, ''), page('ลูบคม', 'กล้า')], language);
    expect(await site.titles(`${query} `)).toEqual([title]);
  });

  test('a Chinese thesaurus', async () => {
    const site = await siteOf([page('库存调整', '')], 'zh_CN', '盘点 => 库存调整');
    const [{detours}] = (await site.search('怎么盘点')).results;
    expect(detours).toEqual([{typed: '盘点', found: '库存调整'}]);
  });

  test('a Chinese word is marked whole', async () => {
    const {results} = await chinese.search('库存');
    expect(shown(results[0].excerpt)).toBe('如何在Odoo中调整[库存]。');
  });
});

describe('what a result shows', () => {
  const first = async (query, site = harbour) => (await site.search(query)).results[0];

  test('the section that matches, with the match marked', async () => {
    const {section, excerpt} = await first('port.berth');
    expect([section.id, shown(section.heading)]).toEqual(['berth', '[Berths]']);
    expect(shown(excerpt)).toBe('Use [port.berth] with t-if, or set _inherit.');
  });

  test('the top of a page whose title answers', async () => {
    const {title, section} = await first('model');
    expect([shown(title), section]).toEqual(['[Models]', undefined]);
  });

  test('the next text, under a heading that has none', async () => {
    expect(await first('flags')).toMatchObject({
      section: {id: 'flags'},
      excerpt: ['Calls useAnchor.'],
    });
  });

  test('the sentence where the words stand together', async () => {
    const filler = 'Waves roll in. '.repeat(30);
    const site = await siteOf([
      page('Log', `Spare oars. ${filler}Stow the spare anchor. ${filler}`),
    ]);
    const excerpt = shown((await first('spare anchor', site)).excerpt);
    expect(excerpt).toMatch(/^Stow the \[spare anchor\]\. Waves.{130,160}…$/);
  });

  test('always a stretch of the page, with no character cut in two', async () => {
    const text = fc.string({unit: 'grapheme', maxLength: 200, size: 'max'});
    const holds = fc.asyncProperty(text, text, async (before, after) => {
      const whole = `${before} buoy ${after}`;
      const {excerpt} = await first('buoy', await siteOf([page('Log', whole)]));
      expect(shown(excerpt)).toContain('[buoy');
      expect(excerpt.join('').isWellFormed()).toBe(true);
      expect(whole).toContain(excerpt.join('').replace(/^…|…$/g, ''));
    });
    await fc.assert(holds);
  });
});

describe('downloads', () => {
  const codesOf = (number) => Array.from({length: 100}, (_, at) => `${number}x${at}`).join(' ');
  const many = Array.from({length: 300}, (_, at) => page(`Log ${at}`, `Calm. ${codesOf(at)}`));

  test('one shard for a word, and a text for each result shown, each only once', async () => {
    const {files, read, search} = await siteOf(many);
    expect((await search('calm', {limit: 2})).total).toBe(300);
    await search('calm', {limit: 3});
    expect([...files.keys()].filter((file) => file.includes('terms')).length).toBeGreaterThan(20);
    expect(read.map((file) => /catalogue|terms|text/.exec(file)[0]).join()).toBe(
      'catalogue,terms,text,text,text',
    );
  });

  test('a term is found whichever shard holds it', async () => {
    const {files, titles} = await siteOf(many);
    const edges = [...files]
      .filter(([file]) => file.includes('terms'))
      .flatMap(([, json]) => [JSON.parse(json)[0][0], JSON.parse(json).at(-1)[0]]);
    for (const term of edges.filter((edge) => edge.includes('x'))) {
      expect(await titles(term)).toEqual([`Log ${parseInt(term)}`]);
    }
  });

  test('no texts for a search that was given up', async () => {
    const {read, search} = await siteOf(many);
    await expect(search('calm', {}, AbortSignal.abort())).rejects.toThrow();
    expect(read.filter((file) => file.includes('text'))).toEqual([]);
  });
});
