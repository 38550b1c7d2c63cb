import {existsSync, mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';

/** Writes a whole file or none of it, even if the process is killed or the disk fills. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  // One name a folder, so that the next run replaces what a killed one left.
  const draft = path.join(path.dirname(file), '.odoo-docs-draft');
  try {
    writeDraft(draft, content);
    renameSync(draft, file);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw error;
  }
}

/** Most files go into a folder that is there and holds no old draft, so that is tried first. */
function writeDraft(draft: string, content: string | Uint8Array): void {
  try {
    writeFileSync(draft, content, {flag: 'wx'});
  } catch {
    mkdirSync(path.dirname(draft), {recursive: true});
    rmSync(draft, {force: true});
    writeFileSync(draft, content, {flag: 'wx'});
  }
}
