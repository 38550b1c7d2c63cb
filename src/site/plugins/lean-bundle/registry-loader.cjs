// Docusaurus lists each page as [load, source path, module id]. Only the server reads the last two,
// and the path would tell every reader where the site was built.
module.exports = function keepOnlyLoaders(source) {
  return source.replace(/, ("(?:[^"\\]|\\.)*"), require\.resolveWeak\(\1\)\]/g, ']');
};
