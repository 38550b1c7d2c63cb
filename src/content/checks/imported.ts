import {readFileSync} from 'node:fs';
import path from 'node:path';
import {decodeText} from '../../support/decode.ts';
import {digestOf} from '../../support/digest.ts';
import type {Problem} from '../../support/problem.ts';
import {importedText, readImportRecord} from '../import-record.ts';

/** What these find is for upstream to mend: an edit here would only be a later conflict. */
const UPSTREAM_RULES = new Set([
  'line-length',
  'picture-alt',
  'heading-level',
  'page-title',
  'rst-habit',
  'picture-size',
  'resource-folder',
  'resource-name',
  'dead-redirect',
  'duplicate-redirect',
]);

/** Tells whether a warning is about a line, or a picture, that is still as the importer wrote it. */
export function importedTest(folder: string): (problem: Problem) => boolean {
  const digests = new Map(Object.entries(readImportRecord(folder)?.files ?? {}));
  const tests = new Map<string, (line: number) => boolean>();
  const testFor = (file: string): ((line: number) => boolean) => {
    const bytes = readFileSync(path.join(folder, file));
    if (digestOf(bytes) === digests.get(file)) return () => true;
    const imported = new Set(importedText(folder, file)?.split('\n'));
    const lines = imported.size > 0 ? decodeText(bytes).text.split('\n') : [];
    return (line) => imported.has(lines[line - 1] ?? '\n');
  };
  return ({rule, file, line}) => {
    if (!UPSTREAM_RULES.has(rule) || !digests.has(file)) return false;
    const test = tests.get(file) ?? testFor(file);
    tests.set(file, test);
    return test(line);
  };
}
