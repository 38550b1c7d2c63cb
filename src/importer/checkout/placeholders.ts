/** Fills in `{BRANCH}` and its kin, which Odoo's build replaces before it parses a page. */
export function placeholderFiller(branch: string): (text: string) => string {
  const version = branch.replace(/^saas-/, '');
  const major = version.replace(/\.\d/, '.0');
  const values = new Map([
    ['BRANCH', branch],
    ['CURRENT_BRANCH', branch],
    ['CURRENT_VERSION', version.replace(/\.0$/, '')],
    ['CURRENT_MAJOR_BRANCH', major],
    ['CURRENT_MAJOR_VERSION', major.replace(/\.0$/, '')],
    ['GITHUB_PATH', `https://github.com/odoo/odoo/blob/${branch}`],
    ['GITHUB_ENT_PATH', `https://github.com/odoo/enterprise/blob/${branch}`],
    ['GITHUB_TUTO_PATH', `https://github.com/odoo/tutorials/blob/${major}`],
    ['OWL_PATH', 'https://github.com/odoo/owl/blob/master'],
  ]);
  return (text) =>
    text.replace(/\{([A-Z_]+)\}/g, (whole, name: string) => values.get(name) ?? whole);
}
