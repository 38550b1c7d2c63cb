// What `import … from 'odoo-docs'` gives. index.d.cts describes it.
const {importTypeScript} = require('../support/typescript.cjs');

module.exports = async (context, options) =>
  (await importTypeScript('preset')).preset(context, options);

module.exports.sidebars = async () => (await importTypeScript('preset')).sidebars();
