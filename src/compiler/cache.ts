import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {sourcePath} from '../runtime/package.ts';
import type {CompiledPage} from './compiled-page.ts';
import {digestOf, readResource, stampOf} from './resources.ts';

/** Compiled pages, kept in memory and between runs for as long as their files are unchanged. */
export class PageCache {
  private readonly version = compilerVersion();
  private readonly pages = new Map<string, CompiledPage>();

  constructor(
    private readonly contentFolder: string,
    private readonly folder: string,
  ) {
    mkdirSync(folder, {recursive: true});
  }

  get(id: string): CompiledPage | undefined {
    const page = this.pages.get(id) ?? this.readFromDisk(id);
    if (!page || !this.isFresh(page)) return undefined;
    this.pages.set(id, page);
    return page;
  }

  add(page: CompiledPage): CompiledPage {
    const entry: Entry = {version: this.version, page};
    writeFileSync(this.fileFor(page.id), JSON.stringify(entry));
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
    try {
      const {version, page} = JSON.parse(readFileSync(this.fileFor(id), 'utf8')) as Entry;
      return version === this.version ? page : undefined;
    } catch {
      return undefined; // Never written, or written only in part.
    }
  }

  private fileFor(id: string): string {
    return path.join(this.folder, `${digestOf(id)}.json`);
  }
}

interface Entry {
  version: string;
  page: CompiledPage;
}

/** Changes with the compiler's code, the components' props and the dependencies. */
function compilerVersion(): string {
  const source = sourcePath();
  const files = readdirSync(source, {recursive: true, encoding: 'utf8'})
    .filter((file) => /^(compiler|content|files)\b.*\.ts$|\bprops\.ts$/.test(file))
    .sort();
  const texts = [...files, '../package.json'].map((file) => readFileSync(path.join(source, file)));
  return digestOf(Buffer.concat(texts));
}
