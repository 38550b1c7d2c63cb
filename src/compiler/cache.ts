import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import type {CompiledPage} from './compiled-page.ts';
import {digestOf, readResource} from './resources.ts';

/** Compiled pages, kept between runs. It goes by content, as a fresh checkout has new dates. */
export class PageCache {
  private readonly version = compilerVersion();

  constructor(
    private readonly contentFolder: string,
    private readonly folder: string,
  ) {
    mkdirSync(folder, {recursive: true});
  }

  read(id: string): CompiledPage | undefined {
    try {
      const entry = JSON.parse(readFileSync(this.fileFor(id), 'utf8')) as Entry;
      const isUnchanged = ([file, digest]: [string, string]) =>
        digestOf(readResource(this.contentFolder, file)) === digest;
      const isValid =
        entry.version === this.version && Object.entries(entry.page.inputs).every(isUnchanged);
      return isValid ? entry.page : undefined;
    } catch {
      return undefined; // Never written, or written only in part.
    }
  }

  write(page: CompiledPage): void {
    const entry: Entry = {version: this.version, page};
    writeFileSync(this.fileFor(page.id), JSON.stringify(entry));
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
  const source = path.dirname(import.meta.dirname);
  const files = readdirSync(source, {recursive: true, encoding: 'utf8'})
    .filter((file) => /^(compiler|content|files)\b.*\.ts$|\bprops\.ts$/.test(file))
    .sort();
  const texts = [...files, '../package.json'].map((file) => readFileSync(path.join(source, file)));
  return digestOf(Buffer.concat(texts));
}
