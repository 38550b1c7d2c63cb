import fs from 'node:fs';
import path from 'node:path';
import {z} from 'zod';
import {IMPORT_STORE} from '../../content/import-record.ts';
import {writeAtomically} from '../../support/write.ts';
import {versionOfFile, type Tree, type Version} from './version.ts';

const UNDO = `${IMPORT_STORE}/undo`;
const JOURNAL = `${UNDO}/journal.json`;

/** Whether a name from a stored file is one that an import could have written. */
export function isOurs(name: string): boolean {
  const isPlain = name.split(/[/\\]/).every((part) => !/^\.{0,2}$/.test(part));
  return (
    isPlain && /^((docs|redirects|static|locale|\.odoo-docs)\/|odoo-docs\.lock\.json$)/.test(name)
  );
}

/** Each file that is about to change, with the digest that it will have unless it is removed. */
const journalSchema = z.array(z.tuple([z.string().refine(isOurs), z.string().nullable()]));

/** A content folder's files, which change all together or not at all. */
export class Disk {
  constructor(private readonly root: string) {}

  read(name: string): Version | undefined {
    const file = this.pathOf(name);
    return fs.existsSync(file) && fs.statSync(file).isFile() ? this.versionOf(name) : undefined;
  }

  /** Every file under a folder. */
  readAll(folder: string): Tree {
    const walk = (parent: string): string[] =>
      fs.readdirSync(this.pathOf(parent), {withFileTypes: true}).flatMap((entry) => {
        const name = `${parent}/${entry.name}`;
        if (entry.isDirectory()) return walk(name);
        return entry.isFile() && entry.name !== '.odoo-docs-draft' ? name : [];
      });
    const names = fs.existsSync(this.pathOf(folder)) ? walk(folder).sort() : [];
    return new Map(names.map((name) => [name, this.versionOf(name)]));
  }

  /** Those of the files that exist. */
  readEach(names: string[]): Tree {
    const versions = names.map((name) => [name, this.read(name)] as const);
    return new Map(versions.flatMap(([name, version]) => (version ? [[name, version]] : [])));
  }

  /** All that docs/ and redirects/ hold, and these files, which may lie behind a symbolic link. */
  readContent(names: string[]): Tree {
    const listed = new Map([...this.readAll('docs'), ...this.readAll('redirects')]);
    // Windows and macOS would find a listed file again under a name in another case.
    const folded = new Set([...listed.keys()].map((name) => name.toLowerCase()));
    const others = [...new Set(names)].filter((name) => !folded.has(name.toLowerCase()));
    return new Map([...listed, ...this.readEach(others)]);
  }

  get isCutShort(): boolean {
    return fs.existsSync(this.pathOf(JOURNAL));
  }

  /** Turns the files of `before` into those of `after`. If it is killed, `undo` takes that back. */
  change(before: Tree, after: Tree): void {
    const removals = [...before.keys()].filter((name) => !after.has(name));
    const writes = [...after].filter(([name, {digest}]) => before.get(name)?.digest !== digest);
    const journal: z.infer<typeof journalSchema> = [
      ...removals.map((name): [string, null] => [name, null]),
      ...writes.map(([name, {digest}]): [string, string] => [name, digest]),
    ];
    if (journal.length === 0) return;
    try {
      // A file that moves is read now, while it is still there.
      const present = new Set(before.values());
      const moving = writes.filter(([, version]) => present.has(version));
      const held = new Map(moving.map(([name, {bytes}]) => [name, bytes()]));
      fs.rmSync(this.pathOf(UNDO), {recursive: true, force: true});
      fs.mkdirSync(this.pathOf(UNDO), {recursive: true});
      for (const [index, [name]] of journal.entries()) {
        if (before.has(name)) fs.copyFileSync(this.pathOf(name), this.pathOf(`${UNDO}/${index}`));
      }
      writeAtomically(this.pathOf(JOURNAL), JSON.stringify(journal));
      for (const name of removals) this.remove(name);
      for (const [name, {bytes}] of writes)
        writeAtomically(this.pathOf(name), held.get(name) ?? bytes());
    } catch (cause) {
      this.undo();
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(
        `cannot write to ${this.root} (${reason}); mend that, and the same command will finish the import`,
        {cause},
      );
    }
    this.forget();
  }

  /** Takes back a change that was cut short, except in the files that were edited since. */
  undo(): void {
    if (!this.isCutShort) return;
    const journal = journalSchema.parse(JSON.parse(fs.readFileSync(this.pathOf(JOURNAL), 'utf8')));
    for (const [index, [name, digest]] of [...journal.entries()].reverse()) {
      if ((this.read(name)?.digest ?? null) !== digest) continue;
      const backup = this.pathOf(`${UNDO}/${index}`);
      if (fs.existsSync(backup)) {
        fs.mkdirSync(path.dirname(this.pathOf(name)), {recursive: true});
        fs.renameSync(backup, this.pathOf(name));
      } else if (digest !== null) {
        this.remove(name);
      }
    }
    this.forget();
  }

  private forget(): void {
    fs.rmSync(this.pathOf(JOURNAL));
    fs.rmSync(this.pathOf(UNDO), {recursive: true});
  }

  /** Also removes the folders that it leaves empty. */
  private remove(name: string): void {
    fs.rmSync(this.pathOf(name));
    for (let folder = path.dirname(name); folder !== '.'; folder = path.dirname(folder)) {
      const full = this.pathOf(folder);
      if (!fs.lstatSync(full).isDirectory() || fs.readdirSync(full).length > 0) break;
      fs.rmdirSync(full);
    }
  }

  private versionOf(name: string): Version {
    return versionOfFile(name, () => fs.readFileSync(this.pathOf(name)));
  }

  private pathOf(name: string): string {
    return path.join(this.root, name);
  }
}
