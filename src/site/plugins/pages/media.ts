import {readdirSync} from 'node:fs';
import {constants, copyFile, mkdir, readFile, writeFile} from 'node:fs/promises';
import {createRequire} from 'node:module';
import path from 'node:path';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {archivedFolder, zipFolder} from '../../../content/archive.ts';

/** The files that the pages need, by the name under which they are published. */
export function mediaOf(pages: CompiledPages, contentFolder: string): Map<string, string> {
  const all = [...pages.values()];
  const own = all.flatMap(({media}) =>
    Object.entries(media).map(([name, file]) => [name, path.join(contentFolder, file)] as const),
  );
  const hasFormulas = all.some(({components}) => components.includes('Formula'));
  return new Map([...own, ...(hasFormulas ? katexFiles() : [])]);
}

/** Published as files, so that only the pages with formulas load them. */
function katexFiles(): (readonly [string, string])[] {
  const folder = path.dirname(createRequire(import.meta.url).resolve('katex'));
  const fonts = readdirSync(path.join(folder, 'fonts')).filter((font) => font.endsWith('.woff2'));
  return ['katex.min.css', ...fonts.map((font) => `fonts/${font}`)].map(
    (file) => [`katex/${file}`, path.join(folder, file)] as const,
  );
}

export async function readMedia(file: string): Promise<Uint8Array> {
  const folder = archivedFolder(file);
  return folder ? zipFolder(folder) : readFile(file);
}

export async function publishMedia(media: Map<string, string>, folder: string): Promise<void> {
  const folders = new Set([...media.keys()].map((name) => path.dirname(path.join(folder, name))));
  for (const needed of folders) await mkdir(needed, {recursive: true});
  await Promise.all(
    [...media].map(async ([name, file]) => {
      const published = path.join(folder, name);
      if (archivedFolder(file)) await writeFile(published, await readMedia(file));
      else await copyFile(file, published, constants.COPYFILE_FICLONE);
    }),
  );
}
