import path from 'node:path';
import type {z} from 'zod';
import type {Problem} from '../../support/problem.ts';
import {encodingWarnings, MISSING, type SourceTree} from '../checkout/source-tree.ts';
import {loadParser, partsOf, type ParsePython} from '../python/parser.ts';
import {Names, type Binding} from './names.ts';
import {isDictionary, isTrue, valueOf, type Value} from './values.ts';

/**
 * Sphinx's settings, as far as the text of conf.py gives them. One that cannot be read is reported
 * when it is first asked for, so only those that matter are.
 */
export class Conf {
  readonly problems: Problem[] = [];
  private readonly reported = new Set<string>();
  private bindings: ReadonlyMap<string, Binding> = new Map();
  private parse?: ParsePython;

  /** Without a `file`, it is the settings of a checkout that has none. */
  constructor(readonly file?: string) {}

  /** Reads a folder's conf.py, if it has one. `version` overrules the one that the file gives. */
  static async in(tree: SourceTree, folder: string, version?: string): Promise<Conf | undefined> {
    const name = path.posix.join(folder, 'conf.py');
    const source = tree.readText(name);
    if (source === MISSING) return undefined;
    const conf = new Conf(name);
    if ('fault' in source) {
      conf.warn(1, `this file ${source.fault}`, source.rule);
      return conf;
    }
    conf.parse = await loadParser();
    const module = conf.parse(source.text);
    const names = new Names(new Map(['version', 'release'].map((key) => [key, version])));
    try {
      names.follow(module);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      conf.warn(1, 'this file nests too deep to be read to its end; flatten it', 'limit');
    } finally {
      module.tree.delete();
    }
    conf.bindings = names.bindings;
    conf.problems.push(...encodingWarnings(source));
    for (const line of names.blindSpots)
      conf.warn(line, 'any settings that this line makes are not read; write them out here');
    return conf;
  }

  has(name: string): boolean {
    return this.bindings.has(name) && this.get(name) !== null;
  }

  /** A value as it is, with no check and no warning. */
  get(name: string): Value {
    return this.bindings.get(name)?.value;
  }

  /** Which extensions are loaded often depends on the machine, so doubt here is not reported. */
  uses(extension: string): boolean {
    return [this.get('extensions')].flat().includes(extension);
  }

  /** Whether a Python expression about the settings is true, if that can be known. */
  holds(expression: string): boolean | undefined {
    const module = this.parse?.(`(${expression.slice(0, 1000)})`);
    try {
      return isTrue(valueOf(partsOf(partsOf(module)[0])[0], (name) => this.get(name)));
    } finally {
      module?.tree.delete();
    }
  }

  lineOf(name: string): number {
    return this.bindings.get(name)?.line ?? 1;
  }

  /** A setting, unless it is absent, `None` or unreadable. */
  read<Type>(name: string, schema: z.ZodType<Type>): Type | undefined {
    if (!this.has(name)) return undefined;
    const value = this.get(name);
    const data = value === undefined ? value : schema.safeParse(value).data;
    if (data === undefined) this.reportUnreadable(name);
    return data;
  }

  /** The readable items of a list of text. */
  list(name: string): string[] {
    const items = this.has(name) ? [this.get(name)].flat() : [];
    const known = items.filter((item) => typeof item === 'string');
    if (known.length < items.length) this.reportUnreadable(name, known.length > 0 && 'a part');
    return known;
  }

  /** The readable entries of a dictionary. */
  table<Type>(name: string, schema: z.ZodType<Type>): Map<string, Type> {
    const value = this.get(name);
    if (this.has(name) && !isDictionary(value)) this.reportUnreadable(name);
    const entries = new Map<string, Type>();
    for (const [key, item] of Object.entries(isDictionary(value) ? value : {})) {
      const result = schema.safeParse(item);
      if (result.success) entries.set(key, result.data);
      else this.reportUnreadable(name, `"${key}"`);
    }
    return entries;
  }

  reportUnreadable(name: string, part?: string | false): void {
    const subject = part ? `${part} of "${name}"` : `"${name}"`;
    const fault = 'is left out, as conf.py is not run and its text gives no usable value';
    const remedy = /^(version|release)$/.test(name) ? 'give --version' : 'write the value out';
    if (!this.reported.has(subject)) this.warn(this.lineOf(name), `${subject} ${fault}; ${remedy}`);
    this.reported.add(subject);
  }

  private warn(line: number, message: string, rule = 'conf-setting'): void {
    this.problems.push({file: this.file ?? 'conf.py', line, severity: 'warning', message, rule});
  }
}
