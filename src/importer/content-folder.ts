import {readdirSync, readFileSync, statSync} from 'node:fs';
import {IMPORT_RECORD, readImportRecord, type ImportRecord} from '../content/import-record.ts';
import type {Problem} from '../support/problem.ts';
import {Refusal} from '../support/refusal.ts';
import {Disk} from './merge/disk.ts';
import {optionsToRecord, withRecordedOptions, type Options} from './merge/options.ts';
import {reportOn, type Change, type Report} from './merge/report.ts';
import {Store, versionOfJson} from './merge/store.ts';
import {resultsOf, type Tracked} from './merge/track.ts';
import {isPage, versionOfFile, type Tree} from './merge/version.ts';

/** Any of these shows that a folder is meant for documentation. */
const SIGNS_OF_A_PROJECT = [
  IMPORT_RECORD,
  'odoo-docs.json',
  'docs',
  'redirects',
  'package.json',
  '.git',
];

/** The folder that an import writes to. It collects upstream's files, and merges them at the end. */
export class ContentFolder {
  /** Those that were given, over those of the last import. */
  readonly options: Options;
  problems: Problem[] = [];
  changes: Change[] = [];
  counts: Report['counts'] = {written: 0, unchanged: 0, kept: 0, removed: 0};
  private readonly disk: Disk;
  private readonly record: ImportRecord | undefined;
  private readonly theirs: Tree = new Map();
  private readonly unread = new Set<string>();

  constructor(given: Options) {
    assertIsForDocumentation(given);
    this.disk = new Disk(given.into);
    if (given.dryRun && this.disk.isCutShort) {
      throw new Refusal(
        `the last import into ${given.into} was cut short; run it without --dry-run`,
      );
    }
    this.disk.undo();
    this.record = readImportRecord(given.into);
    this.options = withRecordedOptions(given, this.record);
  }

  write(name: string, content: string | Buffer): void {
    this.add(name, () => Buffer.from(content));
  }

  copy(name: string, file: string): void {
    this.add(name, () => readFileSync(file));
  }

  /** Leaves what an earlier import wrote here as it is. */
  leave(name: string): void {
    this.unread.add(name);
  }

  async finish(facts: Omit<ImportRecord, 'format' | 'options' | 'moved' | 'files'>): Promise<void> {
    const {disk, options} = this;
    const store = new Store(options.into, disk, this.record);
    const onDisk = disk.readContent([...store.base.keys(), ...this.theirs.keys()]);
    const {files, problems} = await this.merge(store, onDisk);
    const report = reportOn(files, onDisk);
    [this.changes, this.counts] = [report.changes, report.counts];
    this.problems = [...problems, ...report.problems];
    if (options.dryRun) return;

    const next = store.next(files);
    const record = {format: 2, ...facts, options: optionsToRecord(options), ...next.record};
    disk.change(
      new Map([...onDisk, ...store.files, ...disk.readEach([IMPORT_RECORD])]),
      new Map([...resultsOf(files), ...next.files, [IMPORT_RECORD, versionOfJson(record)]]),
    );
  }

  private add(name: string, bytes: () => Buffer): void {
    if (!this.theirs.has(name)) this.theirs.set(name, versionOfFile(name, bytes));
  }

  private async merge(
    store: Store,
    onDisk: Tree,
  ): Promise<{files: Tracked[]; problems: Problem[]}> {
    const {theirs, unread} = this;
    if (onDisk.size === 0) {
      const files = [...theirs]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, version]) => ({
          name,
          names: {theirs: name},
          theirs: version,
          result: version,
        }));
      return {files, problems: []};
    }
    // A first import needs no MDX parser, which is slow to load.
    const {merge} = await import('./merge/merge.ts');
    const ours = new Map([...onDisk, ...store.resolved]);
    for (const [name, {text}] of store.resolved) if (text === '') ours.delete(name);
    // Whoever empties docs/ wants it afresh, and does not mean that every page stays deleted.
    const hasPages = [...ours.keys()].some(isPage);
    const base = new Map([...store.base].filter(([name]) => hasPages || !name.startsWith('docs/')));
    const trees = {base, ours, theirs, sources: store.sources, unread};
    return merge(trees, this.options.force ?? false);
  }
}

function assertIsForDocumentation({into, force}: Options): void {
  const stats = statSync(into, {throwIfNoEntry: false});
  if (stats && !stats.isDirectory()) throw new Refusal(`${into} is a file; give --into a folder`);
  const entries = stats
    ? readdirSync(into).filter((name) => name === '.git' || !name.startsWith('.'))
    : [];
  if (!force && entries.length > 0 && !SIGNS_OF_A_PROJECT.some((sign) => entries.includes(sign))) {
    throw new Refusal(
      `${into} holds other files, and is no content folder; give an empty one, or add --force to write beside them`,
    );
  }
}
