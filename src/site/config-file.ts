import {existsSync, readdirSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {PACKAGE_ROOT} from '../support/package.ts';
import {Refusal} from '../support/refusal.ts';
import {addressIn, type Address} from './address.ts';

/** The folder that Docusaurus would be run in: the config's, or that of the package just above. */
export function siteFolderOf(config: string): string {
  const [own, above] = [path.dirname(config), path.resolve(config, '../..')];
  const has = (folder: string, name: string) => existsSync(path.join(folder, name));
  return has(own, 'package.json') || has(own, 'docs') || !has(above, 'package.json') ? own : above;
}

/** The names in a content folder that only a team's own site would use. */
export function ignoredCodeIn(contentFolder: string): string[] {
  if (contentFolder === realpathSync(PACKAGE_ROOT)) return [];
  return readdirSync(contentFolder)
    .filter((name) => /^(docusaurus\.config\.[cm]?[jt]s|src)$/.test(name))
    .sort();
}

/** Runs a config that the user chose, for the address that it gives. Refuses one without the preset. */
export async function readConfig(file: string): Promise<Address> {
  const {loadSiteConfig} = await import('@docusaurus/core/lib/server/config.js');
  const location = {siteDir: siteFolderOf(file), customConfigFilePath: file};
  const {siteConfig} = await loadSiteConfig(location).catch((error: unknown) => {
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    throw new Refusal(`${file}: ${cause instanceof Error ? cause.message.trim() : String(cause)}`);
  });
  const names = siteConfig.presets.map((preset) => (Array.isArray(preset) ? preset[0] : preset));
  if (names.some((name) => name && /odoo-docs|site.index\.cjs$/.test(name))) {
    return addressIn(siteConfig);
  }
  throw new Refusal(`${file} lacks the preset; in its "presets", put 'odoo-docs' for 'classic'`);
}
