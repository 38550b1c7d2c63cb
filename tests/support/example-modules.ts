import {readFileSync} from 'node:fs';
import path from 'node:path';
import {loadPyodide} from 'pyodide';
import {filesToZip} from '../../src/content/archive.ts';
import {toPosix} from '../../src/support/paths.ts';

export const DEVELOPER_DOCS = path.join(import.meta.dirname, '../../docs/developer');

/** `{path: text}` for the files that a reader gets by downloading `folder`. */
export function readFolder(folder) {
  const entries = filesToZip(folder).map((file) => [
    toPosix(path.relative(folder, file)),
    readFileSync(file, 'utf8'),
  ]);
  return Object.fromEntries(entries);
}

/** Starts CPython, compiled to WebAssembly so that the tests need no Python on the machine. */
export async function startChecker() {
  const python = await loadPyodide();
  const sources = readFolder(path.join(import.meta.dirname, 'module-checker'));
  for (const [name, text] of Object.entries(sources)) python.FS.writeFile(name, text);
  const checker = python.pyimport('checker');
  return {
    /** The problems of `{module: {path: text}}`, installed in that order. */
    check: (modules) => [...checker.check(JSON.stringify(modules))],
    syntaxErrors: (files) => [...checker.syntax_errors('.', python.toPy(files))],
  };
}
