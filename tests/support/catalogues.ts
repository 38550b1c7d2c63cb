import {readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {readPo} from '../../src/content/catalogues/read-po.ts';
import {writePo} from '../../src/content/catalogues/write-po.ts';

export const entry = (msgid, msgstr) =>
  `msgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(msgstr)}\n\n`;

/** The text of a catalogue, from `{English: translation}`. */
export const catalogue = (translations) =>
  Object.entries(translations)
    .map((pair) => entry(...pair))
    .join('');

/** A catalogue as `{English: translation}`, with `?` before a fuzzy one and `~` an obsolete one. */
export function translationsIn(text) {
  const {entries, problems} = readPo(text, 'a.po');
  if (problems.length > 0) throw new Error(JSON.stringify(problems));
  return Object.fromEntries(
    entries.map(({id, translation, flags, isObsolete}) => [
      id,
      (isObsolete ? '~' : '') + (flags.includes('fuzzy') ? '?' : '') + translation,
    ]),
  );
}

/** Does what a translator does with entries that are there. */
export function fillIn(folder, file, translations) {
  const read = readPo(readFileSync(path.join(folder, file)), file);
  for (const [id, translation] of Object.entries(translations)) {
    const found = read.entries.filter((entry) => entry.id === id);
    if (found.length === 0) throw new Error(`${file} has no "${id}"`);
    for (const entry of found) Object.assign(entry, {translation, flags: [], previous: undefined});
  }
  writeFileSync(path.join(folder, file), writePo(read));
}
