require('./typescript.cjs').importTypeScript('site/docusaurus-main.ts');
