import type {Conf} from '../conf/conf.ts';
import {isDictionary} from '../conf/values.ts';

const SETTING = 'source_read_replace_vals';
/** Where Odoo's source is, which the directives that read it work out for themselves. */
const SOURCE_PATH = /^ODOO_(REL|ABS)PATH$/;

/** Fills in `{BRANCH}` and its kin, which Odoo's build replaces before it parses a page. */
export function placeholderFiller(conf: Conf, branch: string): (text: string) => string {
  if (conf.file && !conf.has(SETTING)) return (text) => text;
  const [versions, addresses] = [versionsOf(branch), addressesOf(branch)];
  const given = conf.get(SETTING);
  const valueOf = (name: string) => {
    if (isDictionary(given)) {
      if (!Object.hasOwn(given, name) || SOURCE_PATH.test(name)) return undefined;
      if (typeof given[name] === 'string') return given[name];
      if (!versions.has(name)) conf.reportUnreadable(SETTING, `"${name}"`);
    } else if (conf.file && addresses.has(name)) conf.reportUnreadable(SETTING);
    return versions.get(name) ?? addresses.get(name);
  };
  return (text) => text.replace(/\{(\w+)\}/g, (whole, name: string) => valueOf(name) ?? whole);
}

function versionsOf(branch: string): Map<string, string> {
  return new Map([
    ['BRANCH', branch],
    ['CURRENT_BRANCH', branch],
    ['CURRENT_VERSION', branch.replace(/^saas-|\.0$/g, '')],
    ['CURRENT_MAJOR_BRANCH', majorOf(branch)],
    ['CURRENT_MAJOR_VERSION', majorOf(branch).replace(/\.0$/, '')],
  ]);
}

function addressesOf(branch: string): Map<string, string> {
  return new Map([
    ['GITHUB_PATH', `https://github.com/odoo/odoo/blob/${branch}`],
    ['GITHUB_ENT_PATH', `https://github.com/odoo/enterprise/blob/${branch}`],
    ['GITHUB_TUTO_PATH', `https://github.com/odoo/tutorials/blob/${majorOf(branch)}`],
    ['OWL_PATH', 'https://github.com/odoo/owl/blob/master'],
  ]);
}

const majorOf = (branch: string) => branch.replace(/^saas-/, '').replace(/\.\d/, '.0');
