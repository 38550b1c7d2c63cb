import {noteOf, offerOf, readConflictNotes, type ConflictNote} from '../../content/conflicts.ts';
import {baseCopyOf, IMPORT_STORE, type ImportRecord} from '../../content/import-record.ts';
import {isOurs, type Disk} from './disk.ts';
import {hasMarkers} from './lines.ts';
import type {Tracked} from './track.ts';
import {versionOfDigest, versionOfText, type Tree} from './version.ts';

/** The copies stay out of reviews and of editors' searches. Git stores an unedited page once. */
const HOUSEKEEPING = {
  [`${IMPORT_STORE}/.gitattributes`]: 'base/** linguist-generated\noffered/** linguist-generated\n',
  [`${IMPORT_STORE}/.ignore`]: 'base/\noffered/\n',
};

export const versionOfJson = (data: unknown) => versionOfText(`${JSON.stringify(data, null, 2)}\n`);

/** What one import leaves for the next: the base of each file, and the conflicts. */
export class Store {
  /** Its own files, as they are on disk. */
  readonly files: Tree;
  readonly base: Tree = new Map();
  /** Upstream's name for each file of the base that has another one here. */
  readonly sources: Map<string, string>;
  /** The offers in which someone has resolved every clash: they replace their files. */
  readonly resolved: Tree = new Map();
  private readonly notes: Map<string, ConflictNote>;

  constructor(root: string, disk: Disk, record: ImportRecord | undefined) {
    const folders = ['base', 'conflicts', 'offered'].map((name) => `${IMPORT_STORE}/${name}`);
    this.files = new Map([
      ...folders.flatMap((folder) => [...disk.readAll(folder)]),
      ...disk.readEach(Object.keys(HOUSEKEEPING)),
    ]);
    this.sources = new Map(Object.entries(record?.moved ?? {}));
    for (const [name, digest] of Object.entries(record?.files ?? {})) {
      const copy = this.files.get(baseCopyOf(name));
      if (isOurs(name))
        this.base.set(name, copy?.digest === digest ? copy : versionOfDigest(digest));
    }
    this.notes = readConflictNotes(root);
    for (const [name, note] of this.notes) {
      const offer = this.files.get(offerOf(name));
      if (offer) {
        // An edit to the file since then would be lost.
        const isCurrent = disk.read(name)?.digest === note.ours;
        if (offer.digest === note.offer || hasMarkers(offer.text ?? '') || !isCurrent) continue;
        this.resolved.set(name, offer);
      }
      if (isOurs(name)) this.settle(name, note);
    }
  }

  private settle(name: string, {theirs}: ConflictNote): void {
    this.base.delete(name);
    if (!theirs) return;
    const {text, digest} = theirs;
    this.base.set(name, text === undefined ? versionOfDigest(digest) : versionOfText(text));
    this.sources.set(name, theirs.name);
  }

  /** Its files after this import, and its part of the record. */
  next(tracked: Tracked[]): {files: Tree} & {record: Pick<ImportRecord, 'moved' | 'files'>} {
    const files: Tree = new Map();
    const digests: [string, string][] = [];
    const moved: [string, string][] = [];
    for (const file of tracked) {
      const {name, source = name, theirs, result, conflict} = file;
      // Until a conflict is settled, upstream's changes to the file are still to be merged.
      const base = conflict ? file.base : (theirs ?? (result && file.base));
      if (base) digests.push([name, base.digest]);
      if (base && source !== name) moved.push([name, source]);
      if (base?.text !== undefined) files.set(baseCopyOf(name), base);
      if (!conflict) continue;
      const note: ConflictNote = {
        faults: conflict.faults,
        ours: result?.digest,
        offer: conflict.offer.digest,
        theirs: theirs && {name: source, digest: theirs.digest, text: theirs.text},
      };
      files.set(offerOf(name), conflict.offer).set(noteOf(name), versionOfJson(note));
    }
    this.keepWorkInProgress(files);
    for (const [name, text] of Object.entries(HOUSEKEEPING)) {
      files.set(name, versionOfText(text));
    }
    const record = {
      moved: moved.length > 0 ? Object.fromEntries(moved) : undefined,
      files: Object.fromEntries(digests),
    };
    return {files, record};
  }

  /** An offer that someone has begun to edit is theirs, and so is the note of what it offered. */
  private keepWorkInProgress(files: Tree): void {
    for (const [path, offer] of this.files) {
      if (!path.startsWith(offerOf(''))) continue;
      const name = path.slice(offerOf('').length);
      const note = this.notes.get(name);
      const isAsOffered = [note?.offer, files.get(path)?.digest].includes(offer.digest);
      if (isAsOffered || this.resolved.has(name)) continue;
      if (note && files.has(path)) files.set(noteOf(name), versionOfJson(note));
      files.set(path, offer);
    }
  }
}
