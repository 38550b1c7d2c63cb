import fc from 'fast-check';
import {expect, test} from 'vitest';
import {runs} from '../../../tests/support/fuzz.ts';
import {entryFor, isInUse} from './catalogue.ts';
import {withoutTargets} from './targets.ts';
import {updateEntries} from './update.ts';

const message = fc
  .tuple(fc.constantFrom('Open the form', 'Open the forms', 'Save'), fc.constantFrom('', 'a', 'b'))
  .map(([words, target]) => (target ? `[${words}](./${target}.mdx)` : words));
const domains = (entry) =>
  fc
    .dictionary(fc.constantFrom('port', 'quay'), fc.uniqueArray(entry, {selector: ({id}) => id}))
    .map((found) => new Map(Object.entries(found)));

const anyTemplates = domains(message.map((id) => entryFor(id, {references: ['docs/a.mdx:1']})));
const anyCatalogues = domains(
  fc
    .tuple(message, fc.boolean(), fc.subarray(['fuzzy']), fc.boolean())
    .map(([id, isDone, flags, isObsolete]) =>
      entryFor(id, {translation: isDone ? `fr ${id}` : '', flags, isObsolete}),
    ),
);

const all = (catalogues) => [...catalogues.values()].flat();

test('an update loses no translation, shows none for other words, and is final', () => {
  fc.assert(
    fc.property(anyTemplates, anyCatalogues, (templates, catalogues) => {
      const updated = updateEntries(templates, catalogues);
      const wordsIn = (some) => all(some).map(({translation}) => withoutTargets(translation));
      expect(wordsIn(updated)).toEqual(expect.arrayContaining(wordsIn(catalogues).filter(Boolean)));
      for (const {id, translation} of all(updated).filter(isInUse)) {
        expect(translation).toBe(`fr ${id}`);
      }
      expect(updateEntries(templates, updated)).toEqual(updated);
    }),
    runs(300),
  );
});
