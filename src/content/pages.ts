import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {decodeText, type DecodedText} from '../support/decode.ts';
import {Refusal} from '../support/refusal.ts';
import {fileOf, idOf} from './addresses.ts';
import {parseFrontMatter, type ParsedFrontMatter} from './front-matter.ts';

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

export function listPageIds(contentFolder: string): string[] {
  return listFiles(contentFolder)
    .filter((file) => file.endsWith('.mdx'))
    .map(idOf);
}

export function pageFrom(id: string, bytes: Uint8Array): Page {
  const file = fileOf(id);
  const decoded = decodeText(bytes);
  return {id, file, ...decoded, ...parseFrontMatter(decoded.text)};
}

export function readPage(contentFolder: string, id: string): Page {
  return pageFrom(id, readFileSync(path.join(contentFolder, fileOf(id))));
}

export function readPages(contentFolder: string): Page[] {
  return listPageIds(contentFolder).map((id) => readPage(contentFolder, id));
}
