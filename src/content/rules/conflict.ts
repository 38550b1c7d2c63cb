import {existsSync} from 'node:fs';
import path from 'node:path';
import type {SiteRule} from '../checks/rule.ts';
import {offerOf, readConflictNotes} from '../conflicts.ts';

export const conflict: SiteRule = ({folder}) =>
  [...readConflictNotes(folder)]
    .filter(([file]) => existsSync(path.join(folder, offerOf(file))))
    .flatMap(([file, {faults}]) => faults.map((fault) => ({...fault, file})));
