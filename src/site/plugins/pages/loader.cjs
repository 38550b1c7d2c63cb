// The bundler wants a loader as a file; the plugin passes the real one in as an option.
module.exports = function loadPage() {
  return this.getOptions().load(this);
};
