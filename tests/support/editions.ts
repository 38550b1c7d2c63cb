import {cpSync, existsSync} from 'node:fs';
import path from 'node:path';
import {folderWith} from './folders.ts';
import {buildSite} from './sites.ts';

// A 1 × 1 PNG.
const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const listing = (title, children) => `---\ntoctree: [${children.join(', ')}]\n---\n\n# ${title}\n`;
const page = (title, text = '') =>
  `# ${title}\n\n${text}\n\n${'Filler.\n\n'.repeat(40)}## Details {/* #details */}\n\n${'Filler.\n\n'.repeat(40)}`;

/**
 * Between 16.0 and 17.0, "port/docks" moves to "port/quays", "port/fees" becomes a section of
 * "port/berths", its child "port/telex" goes without a rule, and "port/quays/cranes" is new.
 * The French 17.0 lacks "port/pilots", and has not translated "port/café menu".
 */
export function editionFolder(version, language) {
  const isFrench = language === 'fr';
  const [isOld, hasPilots] = [version === '16.0', version === '17.0' && !isFrench];
  const berths = page(
    isFrench ? 'Postes' : 'Berths',
    `![Chart](./chart.png)\n\n:::tip\n${isFrench ? 'Marée' : 'Tide'} ${version}\n:::`,
  );
  const own = isOld ? ['docks', 'fees'] : ['quays', ...(hasPilots ? ['pilots'] : [])];
  const children = ['berths', 'café menu', ...own].map((name) => `port/${name}`);
  return folderWith({
    'odoo-docs.json': JSON.stringify({version, language}),
    'docs/index.mdx': listing(isFrench ? 'Accueil' : 'Home', ['port']),
    'docs/port.mdx': listing('Port', children),
    'docs/port/chart.png': PICTURE,
    'docs/port/café menu.mdx': `---\nuntranslated: ${isFrench}\n---\n\n${page('Menu')}`,
    ...(hasPilots && {'docs/port/pilots.mdx': page('Pilots')}),
    ...(isOld
      ? {
          'docs/port/berths.mdx': `---\ntoctree: [telex]\n---\n\n${berths}`,
          'docs/port/telex.mdx': page('Telex'),
          'docs/port/docks.mdx': page('Docks'),
          'docs/port/fees.mdx': page('Fees'),
        }
      : {
          'docs/port/berths.mdx': `${berths}## Fees\n`,
          'docs/port/quays.mdx': `---\ntoctree: [quays/cranes]\n---\n\n${page('Quays')}`,
          'docs/port/quays/cranes.mdx': page('Cranes'),
          'redirects/17.0.txt': 'port/docks port/quays\nport/fees port/berths#fees\n',
        }),
  });
}

/** Two versions in two languages, for /docs/. 17.0 is built in one go, and each 16.0 on its own. */
export async function mergedSite() {
  const site = path.join(process.env.ODOO_DOCS_TEST_SITES ?? folderWith(), 'editions');
  if (existsSync(site)) return site;
  const options = ['--url', 'https://example.com/docs/', '--editions', '16.0,16.0/fr,17.0,17.0/fr'];
  const parts = [
    await buildSite(editionFolder('17.0', 'fr'), [editionFolder('17.0', 'en'), ...options]),
    await buildSite(editionFolder('16.0', 'fr'), options),
    await buildSite(editionFolder('16.0', 'en'), options),
  ];
  for (const part of parts) cpSync(part, site, {recursive: true});
  return site;
}
