const {importTypeScript} = require('../../support/typescript.cjs');

const compiler = importTypeScript('compiler');

module.exports = async ({contentFolder, id}) => (await compiler).compilePage(contentFolder, id);
