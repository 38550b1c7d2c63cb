import {existsSync} from 'node:fs';
import {writeFile} from 'node:fs/promises';
import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {readRedirects} from '../../../content/redirects.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import type {Site} from '../../site.ts';
import {GENERAL_INDEX} from './addresses.ts';
import {generalIndexOf} from './general-index.ts';
import {inventoryOf} from './inventory.ts';

const INVENTORY_FILE = 'objects.inv';

/** Publishes what every Sphinx site has: the inventory for other projects' links, and an index. */
export function sphinxPlugin(site: Site): PluginModule {
  const inventory = async () =>
    inventoryOf(site.settings, await site.pages.all(), readRedirects(site.contentFolder).rules);

  const serve: RequestHandler = async (address, response) => {
    if (address !== site.baseUrl + INVENTORY_FILE) return false;
    response.end(await inventory());
    return true;
  };

  return (): Plugin => ({
    name: 'odoo-docs-sphinx',

    async contentLoaded({actions}) {
      const pages = await site.pages.all();
      if ([...pages.values()].some(({address}) => address === GENERAL_INDEX)) return;
      actions.addRoute({
        path: site.baseUrl + GENERAL_INDEX.slice(1),
        exact: true,
        component: 'odoo-docs/src/components/GeneralIndex/index.tsx',
        props: {groups: generalIndexOf(pages)},
      });
    },

    configureWebpack: () => withRequestHandler(serve),

    async postBuild({outDir}) {
      const file = path.join(outDir, INVENTORY_FILE);
      // The user may have their own in static/.
      if (!existsSync(file)) await writeFile(file, await inventory());
    },
  });
}
