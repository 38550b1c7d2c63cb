import {importTypeScript} from './src/site/typescript.cjs';

// The order lives in the pages' `toctree` front matter. Docusaurus reads this after every change.
export default importTypeScript('site/site.ts').then(async ({loadSite, toSidebarsConfig}) => {
  const site = await loadSite();
  return toSidebarsConfig(await site.pages.all());
});
