import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {digestOf} from '../../../support/digest.ts';
import {PAGE_FILE} from './format.ts';

/** Carries the cache's setting to the threads that render. */
const VARIABLE = 'ODOO_DOCS_RENDER_CACHE';

interface Setting {
  folder: string;
  outDir: string;
  baseUrl: string;
  /** A digest of the server's bundle, which holds all that goes into a page but its own file. */
  bundle: string;
}

/** What React made of each page. It is good for as long as the bundle and the page's data are. */
export class RenderCache {
  constructor(private readonly setting: Setting) {}

  pageFileOf(address: string): string {
    const {outDir, baseUrl} = this.setting;
    return path.join(outDir, address.slice(baseUrl.length), PAGE_FILE);
  }

  /** Drops what none of these pages can use. Returns how many of them have to be rendered. */
  prepare(pages: Iterable<string>): number {
    const {folder} = this.setting;
    const wanted = new Set([...pages].map((json) => this.nameFor(json)));
    mkdirSync(folder, {recursive: true});
    for (const name of readdirSync(folder)) {
      if (!wanted.delete(name)) rmSync(path.join(folder, name));
    }
    process.env[VARIABLE] = JSON.stringify(this.setting);
    return wanted.size;
  }

  async remember<Result>(address: string, render: () => Promise<Result>): Promise<Result> {
    const page = this.pageFileOf(address);
    if (!existsSync(page)) return render();
    const file = path.join(this.setting.folder, this.nameFor(readFileSync(page, 'utf8')));
    try {
      return JSON.parse(readFileSync(file, 'utf8')) as Result;
    } catch {
      // Never written, or written only in part.
      const result = await render();
      writeFileSync(file, JSON.stringify(result));
      return result;
    }
  }

  private nameFor(json: string): string {
    return `${digestOf(this.setting.bundle + json)}.json`;
  }
}

export function currentRenderCache(): RenderCache {
  return new RenderCache(JSON.parse(process.env[VARIABLE] ?? '') as Setting);
}
