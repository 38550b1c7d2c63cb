import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {addressOf, HOME} from '../../../content/addresses.ts';
import {localeOf, nameOf} from '../../../content/languages.ts';
import {topLevelOf, type NavigationItem} from '../../../content/navigation.ts';
import {listPageIds} from '../../../content/pages.ts';
import {readRedirects, resolveRedirects} from '../../../content/redirects.ts';
import {
  ADDRESS_BOOK,
  EDITIONS_PLUGIN,
  folderOf,
  type AddressBook,
  type EditionsData,
  type PublishedEdition,
} from '../../../support/edition.ts';
import type {PlannedEdition} from '../../editions/plan.ts';
import {writeAtomically} from '../../../support/write.ts';
import type {Site} from '../../site.ts';

/** Tells an edition's pages of the other editions, and those of its addresses. */
export function editionsPlugin(site: Site): PluginModule {
  const own = site.editions.find(
    ({contentFolder, language}) =>
      contentFolder === site.contentFolder && language === site.settings.language,
  );
  return (): Plugin => ({
    name: EDITIONS_PLUGIN,

    contentLoaded({actions}) {
      if (own) actions.setGlobalData(dataFor(own, site));
    },

    async postBuild({outDir, routesPaths}) {
      if (!own) return;
      const book = await addressBookOf(site, routesPaths);
      writeAtomically(path.join(outDir, ADDRESS_BOOK), JSON.stringify(book));
    },
  });
}

function dataFor(own: PlannedEdition, site: Site): EditionsData {
  const root = site.baseUrl.slice(0, site.baseUrl.length - folderOf(own).length);
  const ownPages = listPageIds(site.contentFolder).filter((id) => id !== HOME);
  const publish = ({version, language, contentFolder}: PlannedEdition): PublishedEdition => {
    // A translation that is built elsewhere is taken to have every page, as an imported one does.
    const isKnown = version === own.version && contentFolder !== undefined;
    const theirs = new Set(isKnown ? listPageIds(contentFolder) : ownPages);
    return {
      version,
      language,
      baseUrl: root + folderOf({version, language}),
      locale: localeOf(language),
      languageName: nameOf(language),
      lacks: ownPages.filter((id) => !theirs.has(id)).map(addressOf),
    };
  };
  return {current: publish(own), editions: site.editions.map(publish)};
}

async function addressBookOf(site: Site, routes: string[]): Promise<AddressBook> {
  const book: AddressBook = {pages: {}, moved: {}};
  for (const route of routes) {
    if (route.endsWith('/')) book.pages[route.slice(site.baseUrl.length - 1)] = null;
  }

  const pages = await site.pages.all();
  const place = (items: NavigationItem[], parent: string | null) => {
    for (const item of items.filter((item) => item.kind !== 'link')) {
      if (item.address) book.pages[item.address] = parent;
      place(item.children, item.address ?? parent);
    }
  };
  place(topLevelOf(pages), null);

  const {rules} = readRedirects(site.contentFolder);
  for (const [id, {page, anchor}] of resolveRedirects(rules, new Set(pages.keys()))) {
    book.moved[addressOf(id)] = {address: pages.get(page)?.address ?? '/', anchor};
  }
  return book;
}
