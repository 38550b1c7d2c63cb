import {readFileSync} from 'node:fs';
import path from 'node:path';
import {inflateSync} from 'node:zlib';
import {Refusal} from '../../support/refusal.ts';
import type {Checkout} from '../checkout/checkout.ts';
import {isDictionary} from '../conf/values.ts';
import {LIMITS} from '../limits.ts';

/** A place in another project's documentation. */
export interface External {
  url: string;
  title?: string;
}

/** By kind and name, with a space between. */
type Inventory = Map<string, External>;

const HEADER = /^# Sphinx inventory version 2\r?\n(?:#.*\r?\n){3}/;
const ENTRY = /^(.{1,500}?) (\w+):(\S+) -?\d+ (\S*) (.*)$/gm;

/** For a checkout without a conf.py, which is taken for Odoo's. */
const ODOO_MAPPING = {
  python: ['https://docs.python.org/3/'],
  werkzeug: ['https://werkzeug.palletsprojects.com/'],
  pillow: ['https://pillow.readthedocs.io/en/stable/'],
};

/** The other projects that references may lead to, as Sphinx's intersphinx has them. */
export class Inventories {
  private readonly projects = new Map<string, Inventory>();
  private readonly named: Set<string>;

  /** `files` are from the command line. conf.py may name others, in the checkout. */
  constructor(checkout: Checkout, files: Record<string, string> = {}) {
    const mapping = mappingOf(checkout);
    this.named = new Set(mapping.addresses.keys());
    for (const [name, file] of new Map([...mapping.files, ...Object.entries(files)])) {
      const address = mapping.addresses.get(name);
      if (!address) {
        const known = [...mapping.addresses.keys()].join(', ') || 'none';
        throw new Refusal(
          `"intersphinx_mapping" in conf.py gives no address for "${name}" (it has ${known}); add one there`,
        );
      }
      this.projects.set(name, readInventory(file, address.replace(/\/?$/, '/')));
    }
  }

  /** A name may start with its project's, as in `python:tutorial`; with a bare `:`, it is any's. */
  find(kind: string, name: string): External | undefined {
    const [prefix = '', project = ''] = /^([^:]*):/.exec(name) ?? [];
    const within = this.projects.get(project)?.get(`${kind} ${name.slice(prefix.length)}`);
    const key = `${kind} ${name.replace(/^:/, '')}`;
    return within ?? [...this.projects.values()].find((entries) => entries.has(key))?.get(key);
  }

  /** What to do about a name from a project whose inventory was not given. */
  remedyFor(name: string): string | undefined {
    const project = /^([^:]+):/.exec(name)?.[1] ?? '';
    if (!this.named.has(project) || this.projects.has(project)) return undefined;
    return `download that project's objects.inv, and add --inventory ${project}=FILE`;
  }
}

function mappingOf(checkout: Checkout) {
  const [addresses, files] = [new Map<string, string>(), new Map<string, string>()];
  const setting = checkout.conf.file ? checkout.conf.get('intersphinx_mapping') : ODOO_MAPPING;
  for (const [name, value] of Object.entries(isDictionary(setting) ? setting : {})) {
    const [address, places] = Array.isArray(value) ? value : [name, value];
    if (typeof address !== 'string' || !/^https?:\/\//.test(address)) continue;
    addresses.set(name, address);
    for (const place of [places].flat()) {
      const file =
        typeof place === 'string' && checkout.find(path.posix.join(checkout.pageFolder, place));
      if (file && 'name' in file) files.set(name, file.realPath);
    }
  }
  return {addresses, files};
}

function readInventory(file: string, address: string): Inventory {
  const inventory: Inventory = new Map();
  for (const [, name = '', domain, role, place = '', title] of textOf(file).matchAll(ENTRY)) {
    const kind = domain === 'std' ? role?.replace('cmdoption', 'option') : domain;
    const key = `${kind ?? ''} ${kind === 'term' ? name.toLowerCase() : name}`;
    const url = address + (place.endsWith('$') ? place.slice(0, -1) + name : place);
    if (!inventory.has(key)) inventory.set(key, {url, title: title === '-' ? undefined : title});
  }
  return inventory;
}

function textOf(file: string): string {
  try {
    const bytes = readFileSync(file);
    const [header] = HEADER.exec(bytes.toString('latin1', 0, 1000)) ?? [];
    if (!header) throw new Error('it has another header');
    const options = {maxOutputLength: LIMITS.inventoryBytes};
    return inflateSync(bytes.subarray(header.length), options).toString();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new Refusal(
      `${file} cannot be read as a Sphinx inventory (${reason}); download objects.inv from the root of that project's site`,
    );
  }
}
