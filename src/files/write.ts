import {mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';

/** Writes a whole file or none of it, even if the process is killed or the disk fills. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const folder = path.dirname(file);
  // One name a folder, so that the next run replaces what a killed one left.
  const draft = path.join(folder, '.odoo-docs-draft');
  mkdirSync(folder, {recursive: true});
  rmSync(draft, {force: true});
  try {
    writeFileSync(draft, content, {flag: 'wx'});
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, {force: true});
    throw error;
  }
}
