import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {digestOf} from '../../support/digest.ts';
import {versionOfCode} from '../../support/package.ts';
import type {CompiledPage} from '../compiler/compiled-page.ts';
import {readResource, stampOf} from '../compiler/resources.ts';

/** The code that decides how a page is read, with the components' props. */
const ANALYSIS = /^(content|examples|support)\b/;

/** Pages, kept while their files are unchanged: in memory, and between runs if given a folder. */
export class PageCache {
  private readonly version = versionOfCode(ANALYSIS);
  private readonly pages = new Map<string, CompiledPage>();

  constructor(
    private readonly contentFolder: string,
    private readonly folder?: string,
  ) {
    if (folder) mkdirSync(folder, {recursive: true});
  }

  get(id: string): CompiledPage | undefined {
    const page = this.pages.get(id) ?? this.readFromDisk(id);
    if (!page || !this.isFresh(page)) return undefined;
    this.pages.set(id, page);
    return page;
  }

  add(page: CompiledPage): CompiledPage {
    const entry: Entry = {version: this.version, page};
    if (this.folder) writeFileSync(this.fileFor(page.id), JSON.stringify(entry));
    this.pages.set(page.id, page);
    return page;
  }

  private isFresh({inputs}: CompiledPage): boolean {
    return Object.entries(inputs).every(([file, known]) => {
      if (known.stamp && known.stamp === stampOf(this.contentFolder, file)) return true;
      // A fresh checkout has new dates and the same content.
      const {digest, stamp} = readResource(this.contentFolder, file);
      if (digest === known.digest) known.stamp = stamp;
      return digest === known.digest;
    });
  }

  private readFromDisk(id: string): CompiledPage | undefined {
    if (!this.folder) return undefined;
    try {
      const {version, page} = JSON.parse(readFileSync(this.fileFor(id), 'utf8')) as Entry;
      return version === this.version ? page : undefined;
    } catch {
      return undefined; // Never written, or written only in part.
    }
  }

  private fileFor(id: string): string {
    return path.join(this.folder ?? '', `${digestOf(id)}.json`);
  }
}

interface Entry {
  version: string;
  page: CompiledPage;
}
