import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {digestOf} from '../../support/digest.ts';
import {versionOfCode} from '../../support/package.ts';
import type {AnalysedPage} from '../compiler/compiled-page.ts';
import {readResource, stampOf} from '../compiler/resources.ts';

/** The code that decides how a page is read, with the components' props. */
const ANALYSIS = /^(content|examples|support)\b/;

/**
 * Pages, kept while their files are unchanged: in memory, and between runs if given a folder. A
 * `key` names the page's file and whatever else its reading depends on.
 */
export class PageCache {
  private readonly version: string | undefined;
  private readonly pages = new Map<string, AnalysedPage>();

  constructor(
    private readonly contentFolder: string,
    private readonly folder?: string,
  ) {
    this.version = folder && versionOfCode(ANALYSIS);
    if (folder) mkdirSync(folder, {recursive: true});
  }

  get(key: string): AnalysedPage | undefined {
    const page = this.pages.get(key) ?? this.readFromDisk(key);
    if (!page || !this.isFresh(page)) return undefined;
    this.pages.set(key, page);
    return page;
  }

  add(key: string, page: AnalysedPage): AnalysedPage {
    const entry: Entry = {version: this.version, page};
    if (this.folder) writeFileSync(fileIn(this.folder, key), JSON.stringify(entry));
    this.pages.set(key, page);
    return page;
  }

  isFresh({inputs}: AnalysedPage): boolean {
    return Object.entries(inputs).every(([file, known]) => {
      if (known.stamp && known.stamp === stampOf(this.contentFolder, file)) return true;
      // A fresh checkout has new dates and the same content.
      const {digest, stamp} = readResource(this.contentFolder, file);
      if (digest === known.digest) known.stamp = stamp;
      return digest === known.digest;
    });
  }

  private readFromDisk(key: string): AnalysedPage | undefined {
    if (!this.folder) return undefined;
    try {
      const {version, page} = JSON.parse(readFileSync(fileIn(this.folder, key), 'utf8')) as Entry;
      return version === this.version ? page : undefined;
    } catch {
      return undefined; // Never written, or written only in part.
    }
  }
}

interface Entry {
  version?: string;
  page: AnalysedPage;
}

const fileIn = (folder: string, key: string) => path.join(folder, `${digestOf(key)}.json`);
