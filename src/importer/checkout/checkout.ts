import {statSync} from 'node:fs';
import path from 'node:path';
import {Refusal} from '../../support/refusal.ts';
import type {Conf} from '../conf/conf.ts';
import {findLayout, rootDocumentOf} from './layout.ts';
import {SourceTree} from './source-tree.ts';
import {listSources, type Sources} from './sources.ts';

/** The Sphinx project being imported. */
export class Checkout extends SourceTree {
  /** Sphinx's name for the home page. */
  readonly rootDocument: string;
  readonly sources: Sources;

  private constructor(
    folder: string,
    /** Where the pages are, from the root. */
    readonly pageFolder: string,
    readonly conf: Conf,
  ) {
    super(folder);
    this.rootDocument = rootDocumentOf(conf);
    this.sources = listSources(this);
  }

  static async open(folder: string, options: {pages?: string; version?: string} = {}) {
    if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory())
      throw new Refusal(`${folder} is not a folder; give the root of the checkout`);
    const {pageFolder, conf} = await findLayout(new SourceTree(folder), options);
    const checkout = new Checkout(folder, pageFolder, conf);
    if (checkout.sources.pages.length > 0) return checkout;
    throw new Refusal(
      `${path.join(folder, pageFolder)} has no .rst files; give the root of the checkout, and name its folder of pages with --pages`,
    );
  }

  /** The folders that a setting lists, from the root. conf.py gives them from its own folder. */
  foldersIn(setting: string): string[] {
    const from = path.posix.dirname(this.conf.file ?? '.');
    return this.conf.list(setting).map((folder) => path.posix.join(from, folder, '.'));
  }
}
