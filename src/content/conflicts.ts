import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {z} from 'zod';
import {decodeText} from '../support/decode.ts';
import {toPosix} from '../support/paths.ts';
import {Refusal} from '../support/refusal.ts';
import {IMPORT_STORE} from './import-record.ts';

// An import leaves two files for each conflict, so that settling one touches nothing that is shared.

/** For people: upstream's side of a file. The conflict is open for as long as this is there. */
export const offerOf = (file: string) => `${IMPORT_STORE}/conflicts/${file}`;

/** For the next import: what was offered, which is its base once the conflict is settled. */
export const noteOf = (file: string) => `${IMPORT_STORE}/offered/${file}.json`;

const noteSchema = z.object({
  faults: z.array(z.object({line: z.number(), message: z.string()})),
  /** The digests of the file and of its offer, as the import left them. */
  ours: z.string().optional(),
  offer: z.string(),
  /** Missing if upstream removed the file. */
  theirs: z.object({name: z.string(), digest: z.string(), text: z.string().optional()}).optional(),
});

export type ConflictNote = z.infer<typeof noteSchema>;

/** The conflicts that the last import left, settled or not, by path in the content folder. */
export function readConflictNotes(contentFolder: string): Map<string, ConflictNote> {
  const folder = path.join(contentFolder, IMPORT_STORE, 'offered');
  const names = existsSync(folder) ? readdirSync(folder, {recursive: true, encoding: 'utf8'}) : [];
  const read = (file: string) => {
    try {
      return noteSchema.parse(JSON.parse(decodeText(readFileSync(file)).text));
    } catch {
      throw new Refusal(`${file} is damaged; delete it, and import again`);
    }
  };
  return new Map(
    names
      .filter((name) => name.endsWith('.json'))
      .sort()
      .map((name) => [toPosix(name).replace(/\.json$/, ''), read(path.join(folder, name))]),
  );
}
