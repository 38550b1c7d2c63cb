import {statSync} from 'node:fs';
import path from 'node:path';
import type {Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import type {Checkout} from '../checkout/checkout.ts';
import {encodingWarnings, MISSING, SourceTree} from '../checkout/source-tree.ts';
import type {Definition, ModuleSource} from '../python/definitions.ts';
import {loadParser, type ParsePython} from '../python/parser.ts';
import {Program} from '../python/program.ts';
import {mountsOf, pathIn, type Mount} from './packages.ts';
import {odooUrlOf, repositoryOf, urlOfFile, type Repositories} from './source-links.ts';

/** How a page starts the path of a file in Odoo's repository. */
export const ODOO_PATH = /^\{ODOO_(REL|ABS)PATH\}\//;

interface Tree {
  files: SourceTree;
  /** From SOURCE, as the files in a warning are. */
  folder: string;
  mounts: Mount[];
  repositories: Repositories;
}

/** The Python code of the `--python` folders and of the checkout, if they have any. */
export async function openPython(
  checkout: Checkout,
  {source, python = []}: {source: string; python?: string[]},
  branch: string,
): Promise<PythonSources | undefined> {
  const treeOf = (files: SourceTree, folder: string): Tree => ({
    files,
    folder: path.relative(source, folder).replaceAll(path.sep, '/'),
    mounts: mountsOf(files),
    repositories: {odoo: odooUrlOf({checkout, version: branch}), own: repositoryOf(files), branch},
  });
  const given = python.map((folder) => {
    if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory())
      throw new Refusal(`${folder} is not a folder; give --python one that holds Python packages`);
    return treeOf(new SourceTree(folder), folder);
  });
  const trees = [...given, treeOf(checkout, source)];
  const hasCode = given.length > 0 || trees[0]?.mounts.some(({isNamespace}) => !isNamespace);
  return hasCode ? new PythonSources(trees, await loadParser()) : undefined;
}

/** Finds modules in some trees, and reads nothing outside them. */
export class PythonSources {
  readonly program: Program;
  private readonly faults: Problem[] = [];
  private readonly mounts = new Map<string, {tree: Tree; mount: Mount}[]>();
  private readonly found = new Map<string, (ModuleSource & {url?: string}) | undefined>();

  constructor(
    private readonly trees: Tree[],
    parse: ParsePython,
  ) {
    for (const tree of trees) {
      for (const mount of tree.mounts)
        this.mounts.set(mount.name, [...(this.mounts.get(mount.name) ?? []), {tree, mount}]);
    }
    this.program = new Program(parse, (name) => {
      if (!this.found.has(name)) this.found.set(name, this.find(name));
      return this.found.get(name);
    });
  }

  /** What was wrong with the files that have been read. */
  get problems(): Problem[] {
    const message = 'this is not valid Python, so what it defines may be missing; correct it';
    const unparsed = this.program.parsed.flatMap(({file, faultyLine: line}): Problem | [] =>
      line ? {file, line, severity: 'warning', message, rule: 'python-syntax'} : [],
    );
    return [...this.faults, ...unparsed];
  }

  /** The address of the line that defines something. */
  urlOf(definition: Definition): string | undefined {
    if (!('place' in definition)) return undefined;
    const url = this.found.get(definition.place.module.name)?.url;
    return url && `${url}#L${definition.line}`;
  }

  /** Reads a file of Odoo's repository, if that is what `written` names. */
  readOdooFile(written: string): ReturnType<SourceTree['readText']> | undefined {
    if (!ODOO_PATH.test(written)) return undefined;
    const name = written.replace(ODOO_PATH, '');
    for (const tree of this.trees) {
      // Odoo's build also looks for its repository in a folder of the checkout.
      for (const root of ['.', 'odoo']) {
        const file = this.read(tree, path.posix.join(root, name));
        if (file !== MISSING) return file;
      }
    }
    return MISSING;
  }

  private read({files, folder}: Tree, name: string) {
    const file = files.readText(name);
    return 'fault' in file ? file : {...file, name: path.posix.join(folder, file.name)};
  }

  private find(module: string): (ModuleSource & {url?: string}) | undefined {
    const parts = module.split('.');
    if (!parts.every((part) => /^[\p{L}\p{N}_]+$/u.test(part))) return undefined;
    const places = parts
      .flatMap((_, cut) => this.mounts.get(parts.slice(0, parts.length - cut).join('.')) ?? [])
      .map((place) => ({...place, stem: pathIn(place.mount, module)}));

    for (const {tree, mount, stem} of places) {
      for (const name of [`${stem}/__init__.py`, `${stem}.py`]) {
        const file = this.read(tree, name);
        if (file === MISSING) continue;
        if ('fault' in file) {
          const [message, {rule}] = [`this file ${file.fault}`, file];
          const shown = path.posix.join(tree.folder, name);
          this.faults.push({file: shown, line: 1, severity: 'warning', message, rule});
          return undefined;
        }
        this.faults.push(...encodingWarnings(file));
        const url = urlOfFile(tree.files, mount, name, tree.repositories);
        return {file: file.name, text: file.text, isPackage: name !== `${stem}.py`, url};
      }
    }
    const isNamespace =
      places.some(({tree, stem}) => tree.files.list(stem).some(({name}) => name.endsWith('.py'))) ||
      [...this.mounts.keys()].some((name) => name.startsWith(`${module}.`));
    return isNamespace ? {file: '', text: '', isPackage: true} : undefined;
  }
}
