import path from 'node:path';
import {z} from 'zod';
import type {SourceTree} from '../checkout/source-tree.ts';
import type {Edition} from '../convert/page.ts';
import type {Mount} from './packages.ts';

const UPGRADE_UTIL = 'https://github.com/odoo/upgrade-util/blob/master';
const METADATA = ['pyproject.toml', 'setup.cfg', 'setup.py'];
/** A line such as `Source = "https://github.com/acme/lamp"`. Other lines name other projects. */
const REPOSITORY =
  /^\W*(?:source(?: code)?|repository|code|github|home(?:page)?|url)\W+(https:\/\/(?:github|gitlab)\.com\/[\w.-]+\/[\w.-]+?)(?:\.git)?\/?["',\s]*$/im;

export interface Repositories {
  /** The address to which a path in Odoo's repository is added. */
  odoo: string;
  /** The repository that the tree's own metadata names. */
  own?: string;
  branch: string;
}

/** Odoo's repository, or that of the fork which conf.py names. */
export function odooUrlOf({checkout, version}: Pick<Edition, 'checkout' | 'version'>): string {
  const named = z.object({GITHUB_PATH: z.url({protocol: /^https?$/})});
  const {data} = named.safeParse(checkout.conf.get('source_read_replace_vals'));
  return data?.GITHUB_PATH ?? `https://github.com/odoo/odoo/blob/${version}`;
}

export function repositoryOf(tree: SourceTree): string | undefined {
  const [address] = METADATA.flatMap((name) => {
    const file = tree.readText(name);
    return 'text' in file ? (REPOSITORY.exec(file.text)?.[1] ?? []) : [];
  });
  return address;
}

/** Where a file of `mount` can be read on the web, if that is known. */
export function urlOfFile(
  tree: SourceTree,
  mount: Mount,
  file: string,
  {odoo, own, branch}: Repositories,
) {
  const below = (folder: string) => encodeURI(path.posix.relative(`/${folder}`, `/${file}`));
  if (mount.name === 'odoo') return `${odoo}/odoo/${below(mount.path)}`;
  if (mount.name === 'odoo.upgrade') return `${UPGRADE_UTIL}/src/${below(mount.path)}`;
  // Anyone may write an addon. Odoo's own stand beside its package, or inside it.
  const root = /^(.*?)(odoo\/)?addons\/\w+$/.exec(mount.path)?.[1];
  if (root !== undefined && tree.list(`${root}odoo`).some(({name}) => name.endsWith('.py')))
    return `${odoo}/${below(root)}`;
  // An addon has a branch for each version of Odoo. Other projects name theirs as they like.
  return own && `${own}/blob/${mount.name.startsWith('odoo.') ? branch : 'HEAD'}/${below('.')}`;
}

/** The folder of one of Odoo's modules. Whether that is a file or a package cannot be known. */
export function urlOfFolder(module: string, odoo: string): string | undefined {
  const parts = module.split('.');
  if (parts[0] !== 'odoo') return undefined;
  const folder = encodeURI(parts.slice(0, Math.max(1, parts.length - 1)).join('/'));
  const address = /^odoo\.upgrade\./.test(module)
    ? `${UPGRADE_UTIL}/${folder.replace('odoo/upgrade', 'src')}`
    : `${odoo}/${folder.replace(/^odoo\/(addons\/(?!base\b))/, '$1')}`;
  return address.replace('/blob/', '/tree/');
}
