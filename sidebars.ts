import {importTypeScript} from './src/support/typescript.cjs';

// The order lives in the pages' `toctree` front matter. Docusaurus reads this after every change.
export default importTypeScript('wiring').then(async ({loadSite, toSidebarsConfig}) => {
  const site = await loadSite();
  return toSidebarsConfig(await site.pages.all());
});
