const {importTypeScript} = require('../site/typescript.cjs');

const compiler = importTypeScript('compiler/compile.ts');

module.exports = async ({contentFolder, id}) => (await compiler).compilePage(contentFolder, id);
