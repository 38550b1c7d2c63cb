import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {decodeText, type DecodedText} from '../support/decode.ts';
import {Refusal} from '../support/refusal.ts';
import {fileOf, idOf, PAGE_EXTENSION} from './addresses.ts';
import {parseFrontMatter, type ParsedFrontMatter} from './front-matter.ts';
import {readImportRecord} from './import-record.ts';

export interface Page extends ParsedFrontMatter, DecodedText {
  id: string;
  /** From the content folder: `docs/a/b.mdx`. */
  file: string;
}

/** Every file under docs/, from the content folder, sorted. Hidden files and links are left out. */
export function listFiles(contentFolder: string): string[] {
  if (!statSync(path.join(contentFolder, 'docs'), {throwIfNoEntry: false})?.isDirectory()) {
    throw new Refusal(
      `${contentFolder} has no docs folder; name the folder that holds docs/, ` +
        'or make one with "odoo-docs import"',
    );
  }
  const walk = (folder: string): string[] =>
    readdirSync(path.join(contentFolder, folder), {withFileTypes: true}).flatMap((entry) => {
      if (entry.name.startsWith('.')) return [];
      if (entry.isDirectory()) return walk(`${folder}/${entry.name}`);
      return entry.isFile() ? [`${folder}/${entry.name}`] : [];
    });
  return walk('docs').sort();
}

/** The `.md` files that are no pages: an import's downloads, and those beside an `.mdx` namesake. */
export function downloadsAmong(contentFolder: string, files: string[]): string[] {
  const markdown = files.filter((file) => file.endsWith('.md'));
  const record = markdown.length > 0 ? readImportRecord(contentFolder) : undefined;
  // An imported page is still one if someone has changed its extension.
  const isImported = (file: string) =>
    record?.files[file] !== undefined && !record.moved?.[file]?.endsWith('.mdx');
  const all = new Set(files);
  return markdown.filter((file) => all.has(`${file}x`) || isImported(file));
}

export function listPageFiles(contentFolder: string, files = listFiles(contentFolder)): string[] {
  const downloads = new Set(downloadsAmong(contentFolder, files));
  return files.filter((file) => PAGE_EXTENSION.test(file) && !downloads.has(file));
}

export function listPageIds(contentFolder: string): string[] {
  return listPageFiles(contentFolder).map(idOf);
}

export function pageFrom(id: string, bytes: Uint8Array, file = fileOf(id)): Page {
  const decoded = decodeText(bytes);
  return {id, file, ...decoded, ...parseFrontMatter(decoded.text)};
}

/** Every page's text and front matter, which is much quicker than its analysis. */
export function readPages(contentFolder: string): Page[] {
  return listPageFiles(contentFolder).map((file) =>
    pageFrom(idOf(file), readFileSync(path.join(contentFolder, file)), file),
  );
}
