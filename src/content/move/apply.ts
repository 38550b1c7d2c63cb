import fs from 'node:fs';
import path from 'node:path';
import type {Plan} from './plan.ts';

type Undo = () => void;

/** Carries out the whole plan or, if any step fails, none of it. */
export function applyPlan({folder, from, files, rewrites}: Plan): void {
  const inFolder = (file: string) => path.join(folder, file);
  const undos: Undo[] = [];
  const backups: string[] = [];
  try {
    for (const [source, destination] of files) {
      rename(inFolder(source), inFolder(destination), undos);
    }
    for (const [file, {after}] of rewrites) {
      backups.push(...replace(inFolder(files.get(file) ?? file), after, undos));
    }
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    const reason = error instanceof Error ? error.message : String(error);
    throw new Error(`the move failed, and every file is as it was (${reason})`, {cause: error});
  }
  for (const backup of backups) fs.rmSync(backup);
  for (const source of files.keys()) removeIfEmpty(path.dirname(inFolder(source)));
  removeIfEmpty(inFolder(`docs/${from}`));
}

function rename(source: string, destination: string, undos: Undo[]): void {
  makeFolder(path.dirname(destination), undos);
  fs.renameSync(source, destination);
  undos.push(() => fs.renameSync(destination, source));
}

/** Sets the old file aside, because putting it back by name works even on a full disk. */
function replace(file: string, content: Buffer, undos: Undo[]): string[] {
  if (!fs.existsSync(file)) {
    create(file, content, undos);
    return [];
  }
  const real = fs.realpathSync(file);
  const backup = path.join(path.dirname(real), `.odoo-docs-${process.pid}-${undos.length}`);
  rename(real, backup, undos);
  create(real, content, undos);
  fs.chmodSync(real, fs.statSync(backup).mode);
  return [backup];
}

function create(file: string, content: Buffer, undos: Undo[]): void {
  makeFolder(path.dirname(file), undos);
  fs.writeFileSync(file, '', {flag: 'wx'});
  undos.push(() => fs.rmSync(file));
  fs.writeFileSync(file, content);
}

function makeFolder(folder: string, undos: Undo[]): void {
  if (fs.existsSync(folder)) return;
  makeFolder(path.dirname(folder), undos);
  fs.mkdirSync(folder);
  undos.push(() => fs.rmdirSync(folder));
}

/** Also removes the folders above that it leaves empty. docs/ never is: it holds the moved page. */
function removeIfEmpty(folder: string): void {
  if (!fs.lstatSync(folder, {throwIfNoEntry: false})?.isDirectory()) return;
  if (fs.readdirSync(folder).length > 0) return;
  fs.rmdirSync(folder);
  removeIfEmpty(path.dirname(folder));
}
