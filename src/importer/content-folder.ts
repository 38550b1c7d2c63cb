import {existsSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync} from 'node:fs';
import path from 'node:path';
import {IMPORT_RECORD, readImportRecord, type ImportRecord} from '../content/import-record.ts';
import {decodeText} from '../support/decode.ts';
import {digestOf} from '../support/digest.ts';
import {isInside} from '../support/paths.ts';
import {writeAtomically} from '../support/write.ts';
import type {Problem} from '../support/problem.ts';
import {Refusal} from '../support/refusal.ts';
import {optionsToRecord, withRecordedOptions, type Options} from './merge/options.ts';

/** Any of these shows that a folder is meant for documentation. */
const SIGNS_OF_A_PROJECT = [
  IMPORT_RECORD,
  'odoo-docs.json',
  'docs',
  'redirects',
  'package.json',
  '.git',
];
const OUR_FOLDERS = ['docs', 'redirects', 'static'];

export interface Change {
  kind: string;
  file: string;
}

/** The folder that an import writes to. It tells the importer's files from people's by its record. */
export class ContentFolder {
  readonly problems: Problem[] = [];
  readonly changes: Change[] = [];
  readonly counts = {written: 0, unchanged: 0, kept: 0, removed: 0};
  private readonly recorded: Map<string, string>;
  private readonly digests = new Map<string, string>();
  private readonly seen = new Set<string>();

  /** Those that were given, over those of the last import. */
  readonly options: Options;
  private readonly root: string;
  private readonly force: boolean;

  constructor(given: Options) {
    const {into: root, force = false} = given;
    [this.root, this.force] = [root, force];
    const stats = statSync(root, {throwIfNoEntry: false});
    if (stats && !stats.isDirectory()) throw new Refusal(`${root} is a file; give --into a folder`);
    const entries = stats
      ? readdirSync(root).filter((name) => name === '.git' || !name.startsWith('.'))
      : [];
    if (
      !force &&
      entries.length > 0 &&
      !SIGNS_OF_A_PROJECT.some((sign) => entries.includes(sign))
    ) {
      throw new Refusal(
        `${root} holds other files, and is no content folder; give an empty one, or add --force to write beside them`,
      );
    }
    const record = readImportRecord(root);
    this.options = withRecordedOptions(given, record);
    this.recorded = new Map(Object.entries(record?.files ?? {}));
  }

  /** The text of a file that someone has edited or added, and that the import will not replace. */
  keptText(name: string): string | undefined {
    const current = this.force ? undefined : this.read(name);
    return current && !this.isAsRecorded(name, current) ? decodeText(current).text : undefined;
  }

  copy(name: string, file: string): void {
    this.write(name, readFileSync(file));
  }

  write(name: string, content: string | Buffer): void {
    if (this.seen.has(name)) return;
    this.seen.add(name);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const current = this.read(name);
    if (current?.equals(bytes)) {
      this.counts.unchanged++;
    } else if (!current || this.force || this.isAsRecorded(name, current)) {
      this.save(name, bytes);
      this.counts.written++;
    } else {
      const history = this.recorded.has(name)
        ? 'was edited after the import'
        : 'was not written by an import';
      this.keep(name, `this file ${history}, so it stays as it is; add --force to replace it`);
      return;
    }
    this.digests.set(name, digestOf(bytes));
  }

  /** Leaves what an earlier import wrote here as it is. */
  leave(name: string): void {
    this.seen.add(name);
    const digest = this.recorded.get(name);
    if (digest) this.digests.set(name, digest);
  }

  /** Removes the files whose sources are gone, unless they were edited, and writes the record. */
  finish(record: Pick<ImportRecord, 'version' | 'language' | 'credit'>): Promise<void> {
    const options = optionsToRecord(this.options);
    for (const name of this.recorded.keys()) {
      const current = this.seen.has(name) || !this.isOurs(name) ? undefined : this.read(name);
      if (!current) continue;
      if (this.isAsRecorded(name, current)) this.remove(name);
      else
        this.keep(name, 'this edited file has no source any more; delete it if it is not wanted');
    }
    const files = Object.fromEntries([...this.digests].sort(([a], [b]) => (a < b ? -1 : 1)));
    const bytes = Buffer.from(
      `${JSON.stringify({format: 1, ...record, options, files}, null, 2)}\n`,
    );
    if (!this.read(IMPORT_RECORD)?.equals(bytes)) this.save(IMPORT_RECORD, bytes);
    return Promise.resolve();
  }

  private isOurs(name: string): boolean {
    return OUR_FOLDERS.some((folder) =>
      isInside(path.join(this.root, folder), path.join(this.root, name)),
    );
  }

  /** Git on Windows changes line ends when it checks a file out, which is no edit. */
  private isAsRecorded(name: string, current: Buffer): boolean {
    const digest = this.recorded.get(name);
    return (
      digest === digestOf(current) ||
      digest === digestOf(current.toString().replaceAll('\r\n', '\n'))
    );
  }

  private read(name: string): Buffer | undefined {
    const file = path.join(this.root, name);
    return existsSync(file) ? readFileSync(file) : undefined;
  }

  private save(name: string, bytes: Buffer): void {
    if (this.options.dryRun) return;
    const file = path.join(this.root, name);
    try {
      writeAtomically(file, bytes);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(
        `cannot write ${file} (${reason}); mend that, and the same command will finish the import`,
        {cause},
      );
    }
  }

  private keep(name: string, message: string): void {
    this.leave(name);
    this.counts.kept++;
    this.problems.push({file: name, line: 1, severity: 'warning', message, rule: 'edited-file'});
  }

  private remove(name: string): void {
    this.counts.removed++;
    if (this.options.dryRun) return;
    rmSync(path.join(this.root, name));
    for (let folder = path.dirname(name); folder !== '.'; folder = path.dirname(folder)) {
      if (readdirSync(path.join(this.root, folder)).length > 0) break;
      rmdirSync(path.join(this.root, folder));
    }
  }
}
