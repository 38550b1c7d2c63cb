// Docusaurus, its bundler and worker threads load plain JavaScript. This is their way into our
// TypeScript: as real ES modules, each evaluated once however often the configuration is read.
const path = require('node:path');
const {pathToFileURL} = require('node:url');

const ready = import('tsx/esm/api').then(({register}) => register({tsconfig: false}));

exports.importTypeScript = async (file) => {
  await ready;
  return import(pathToFileURL(path.join(__dirname, '..', file)).href);
};
