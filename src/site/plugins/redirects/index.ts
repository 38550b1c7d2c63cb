import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type ClientRedirects from '@docusaurus/plugin-client-redirects';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {readRedirects} from '../../../content/redirects.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import type {Site} from '../../site.ts';
import {SPHINX_PAGES} from '../sphinx/addresses.ts';
import {oldAddresses} from './addresses.ts';

const {default: clientRedirects} = createRequire(import.meta.url)(
  '@docusaurus/plugin-client-redirects',
) as {default: typeof ClientRedirects};

/**
 * Feeds Docusaurus's redirect plugin, and redirects under `start`, where that one does nothing.
 * The rules are not plugin options, since those are sent to every reader.
 */
export function redirectsPlugin(site: Site): PluginModule {
  const {contentFolder, baseUrl} = site;
  const current = async () =>
    new Map([
      ...SPHINX_PAGES,
      ...oldAddresses(await site.pages.all(), readRedirects(contentFolder).rules),
    ]);

  const redirect: RequestHandler = async (address, response) => {
    if (!address.startsWith(baseUrl) || !/(\.html|\/[^.]*)$/.test(address)) return false;
    const from = address.slice(baseUrl.length - 1).replace(/\/index\.html$/, '/');
    const redirects = await current();
    const to = redirects.get(from) ?? redirects.get(`${from}/`);
    const query = to?.includes('#') ? '' : (/\?.*/.exec(response.req.url ?? '')?.[0] ?? '');
    if (to) response.writeHead(302, {location: encodeURI(baseUrl + to.slice(1)) + query}).end();
    return to !== undefined;
  };

  return (context): Plugin => ({
    name: 'odoo-docs-redirects',

    configureWebpack: () => withRequestHandler(redirect),

    async postBuild(props) {
      // The search page, or a file from static/, wins over a rule.
      const isFree = (from: string) =>
        !existsSync(path.join(props.outDir, from.replace(/\/$/, '/index.html')));
      const redirects = [...(await current())]
        .filter(([from]) => isFree(from))
        .map(([from, to]) => ({from, to}));
      const options = {id: 'default', fromExtensions: [], toExtensions: [], redirects};
      await clientRedirects(context, options)?.postBuild?.({...props, content: undefined});
      for (const {from, to} of redirects) {
        if (/[&']/.test(to)) mendScript(path.join(props.outDir, from, 'index.html'));
      }
    },
  });
}

/** Docusaurus escapes the address for HTML even in its script, which then leads to `/r&amp;d/`. */
function mendScript(file: string): void {
  const html = readFileSync(file, 'utf8').replace(/<script>.*<\/script>/s, (script) =>
    script.replaceAll('&#39;', "\\'").replaceAll('&amp;', '&'),
  );
  writeFileSync(file, html);
}
