const {importTypeScript} = require('../../support/typescript.cjs');

const analysis = importTypeScript('analysis');

module.exports = async (task) => (await analysis).analysePage(...task);
