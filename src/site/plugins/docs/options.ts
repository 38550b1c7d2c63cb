import path from 'node:path';
import type {Options} from '@docusaurus/plugin-content-docs';
import type {ParseFrontMatter} from '@docusaurus/types';
import {addressOf, idOf} from '../../../content/addresses.ts';
import {toPosix} from '../../../support/paths.ts';
import type {Site} from '../../site.ts';

export function docsOptions({contentFolder, settings: {editUrl}}: Site): Options {
  return {
    path: path.join(contentFolder, 'docs'),
    routeBasePath: '/',
    sidebarPath: './sidebars.ts',
    include: ['**/*.mdx'],
    // The bundler would run what stands before a "!" as a loader. Such a page is an error anyway.
    exclude: ['**/*[\\!]*', '**/*[\\!]*/**'],
    numberPrefixParser: false,
    tags: false,
    ...(editUrl && {
      editUrl: ({docPath}) => `${editUrl.replace(/\/$/, '')}/docs/${encodeURI(docPath)}`,
    }),
  };
}

export function pageIdOf({contentFolder}: Site, file: string): string {
  return idOf(toPosix(path.relative(contentFolder, file)));
}

/** Tells Docusaurus what the compiler found, and leaves it no text to guess from. */
export function frontMatterParser(site: Site): ParseFrontMatter {
  return async ({filePath}) => {
    const {id, title} = await site.pages.get(pageIdOf(site, filePath));
    // Every reader downloads the list of all pages, so a description travels with its own page.
    return {frontMatter: {title, description: '', slug: addressOf(id)}, content: ''};
  };
}
