require('../runtime/typescript.cjs').importTypeScript('docusaurus');
