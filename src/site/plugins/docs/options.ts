import path from 'node:path';
import type {Options, PluginOptions} from '@docusaurus/plugin-content-docs';
import type {ParseFrontMatter} from '@docusaurus/types';
import {idOf} from '../../../content/addresses.ts';
import type {Survey} from '../../../content/analysis/store.ts';
import {DOCUSAURUS_FIELDS} from '../../../content/front-matter.ts';
import {toPosix} from '../../../support/paths.ts';
import type {Site} from '../../site.ts';

export function docsOptions({contentFolder, settings: {editUrl}}: Site): Options {
  return {
    path: path.join(contentFolder, 'docs'),
    routeBasePath: '/',
    sidebarPath: './sidebars.ts',
    include: ['**/*.{md,mdx}'],
    ...(editUrl && {
      editUrl: ({docPath}) => `${editUrl.replace(/\/$/, '')}/docs/${encodeURI(docPath)}`,
    }),
  };
}

/** The options that change as pages come and go. */
export function optionsFor({files, served}: Survey): Pick<PluginOptions, 'exclude' | 'tags'> {
  const isPage = (file: string) => served.get(idOf(file))?.file === file;
  const others = files.filter((file) => /\.mdx?$/.test(file) && !isPage(file));
  const asPattern = (file: string) => file.slice('docs/'.length).replace(/[()[\]{}*?!|+@^$]/g, '\\$&');
  const hasTags = [...served.values()].some(({frontMatter}) => frontMatter.tags);
  return {
    // The bundler would run what stands before a "!" as a loader. Such a page is an error anyway.
    exclude: ['**/*[\\!]*', '**/*[\\!]*/**', ...others.map(asPattern)],
    tags: hasTags ? undefined : false,
  };
}

export function pageIdOf({contentFolder}: Site, file: string): string {
  return idOf(toPosix(path.relative(contentFolder, file)));
}

/** Tells Docusaurus what the compiler found, and leaves it no text to guess from. */
export function frontMatterParser(site: Site): ParseFrontMatter {
  return async ({filePath}) => {
    const page = await site.pages.get(pageIdOf(site, filePath));
    if (!page) return {frontMatter: {}, content: ''}; // It was deleted a moment ago.
    const {id, docId, title, address, isConventional} = page;
    const given = Object.entries(page.frontMatter).filter(([field]) => Object.hasOwn(DOCUSAURUS_FIELDS, field));
    const frontMatter = {
      ...Object.fromEntries(given),
      title,
      // Every reader downloads the list of all pages, where only cards need a description.
      description: isConventional ? page.description : '',
      slug: address,
      parse_number_prefixes: docId !== id && (page.frontMatter.parse_number_prefixes ?? isConventional),
    };
    return {frontMatter, content: ''};
  };
}
