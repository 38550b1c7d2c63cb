require('../support/typescript.cjs').importTypeScript('docusaurus');
