import fc from 'fast-check';
import {expect, test} from 'vitest';
import {entry, translationsIn} from '../../../tests/support/catalogues.ts';
import {runs} from '../../../tests/support/fuzz.ts';
import {entryFor, headerFor} from './catalogue.ts';
import {readPo} from './read-po.ts';
import {writePo} from './write-po.ts';

const WHOLE = String.raw`# Ada, 2026
msgid ""
msgstr ""
"Language: fr\n"
"MIME-Version: 1.0\n"

# Not "tarif".
#. Heading
#: docs/a.mdx:1
#, fuzzy, no-wrap
#| msgid "The \"price\""
msgid "10"
msgstr "dix\\"

msgctxt "stock"
msgid "Lot"
msgid_plural "Lots"
msgstr[0] "Lot"
msgstr[1] "Lots"

#, fuzzy
#~| msgid "Went"
#~ msgid "Gone"
#~ msgstr "Parti"
`;

test.each([
  ['as it is', WHOLE],
  ['with no blank lines', WHOLE.replaceAll('\n\n', '\n')],
  ['with CRLF', WHOLE.replaceAll('\n', '\r\n')],
  ['with a byte-order mark', Buffer.from(`\ufeff${WHOLE}`)],
  ['as UTF-16', Buffer.from(`\ufeff${WHOLE}`, 'utf16le')],
])('all that a file says is written back, when it is read %s', (_, source) => {
  expect(writePo(readPo(source, 'a.po'))).toBe(WHOLE);
});

test("an obsolete entry's flag is not the next entry's", () => {
  const text = `#, fuzzy\n#~ msgid "One"\n#~ msgstr "Un"\n\n${entry('Two', 'Deux')}`;
  expect(translationsIn(text)).toEqual({One: '~?Un', Two: 'Deux'});
});

const inCharset = (charset, bytes) =>
  Buffer.from(
    `${entry('', `Content-Type: text/plain; charset=${charset}\n`)}msgid "a"\nmsgstr "${bytes}"\n`,
    'latin1',
  );

test.each([
  ['ISO-8859-2', 'Sprzeda\xbf', 'Sprzedaż'],
  ['CP1252', '\x80', '€'],
  ['KOI8-R', '\xe4\xc1', 'Да'],
  ['Shift_JIS', '\x95\x5c', '表'],
  ['ISO-8859-2', 'Sprzeda\xc5\xbc', 'Sprzedaż'],
  ['UTF-8', '\\303\\251', 'é'],
])('under the charset %s, %j is %s', (charset, bytes, text) => {
  expect(translationsIn(inCharset(charset, bytes))).toEqual({a: text});
});

test.each([
  ['a stray quote', 'msgid "a"\nmsgstr "b "c"\n', 2],
  ['a missing quote', 'msgid "a"\nmsgstr ""\n"b\n', 3],
  ['an unknown escape', 'msgid "a"\nmsgstr "\\{"\n', 2],
  ['no msgstr', 'msgid "a"\n', 1],
  ["git's conflict marks", '<<<<<<< ours\nmsgid "a"\nmsgstr "b"\n', 1],
  ['a second translation', `${entry('Two', 'Deux')}${entry('Two', 'Second')}`, 4],
  ['the wrong charset', inCharset('UTF-8', '\xe9'), 5],
])('%s is reported on its line, and costs only itself', (_, start, line) => {
  const source = Buffer.concat([Buffer.from(start), Buffer.from(entry('Two', 'Deux'))]);
  const {entries, problems} = readPo(source, 'a.po');
  expect(problems.map((problem) => problem.line)).toEqual([line]);
  expect(entries.at(-1)).toMatchObject({id: 'Two', translation: 'Deux'});
});

test('any text is read back as it was written', () => {
  const unit = fc.constantFrom('a ', 'long-word', '"', '\\', '\n', '\t', '#', '表', '😀', '\u2028');
  fc.assert(
    fc.property(fc.string({unit, size: 'medium'}), fc.boolean(), (text, isObsolete) => {
      const written = {...entryFor(`a${text}`), translation: text, previous: text};
      const entries = [{...written, isObsolete}];
      const read = readPo(writePo({header: headerFor('fr'), entries}), 'a.po');
      expect(read).toMatchObject({entries: [written], problems: []});
    }),
    runs(200),
  );
});
