// Node, Docusaurus and worker threads load plain JavaScript. This is their way into our TypeScript,
// which is compiled to dist/ whenever it has changed. A loader such as tsx would spare the folder,
// and cost each process and thread a second.
const {createHash, randomUUID} = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const {pathToFileURL} = require('node:url');

const ROOT = path.resolve(__dirname, '../..');
const [SOURCE, DIST] = [path.join(ROOT, 'src'), path.join(ROOT, 'dist')];

/** Where a process or a thread starts. The modules that they share are evaluated once. */
const ENTRIES = {
  analysis: 'content/analysis/analyse.ts',
  cli: 'cli/main.ts',
  docusaurus: 'site/docusaurus-main.ts',
  preset: 'site/preset.ts',
};

function digestOfSource() {
  const files = fs
    .readdirSync(SOURCE, {recursive: true})
    .filter((file) => /(?<!\.test)\.ts$/.test(file));
  const hash = createHash('sha256').update(fs.readFileSync(__filename));
  for (const file of files.map((name) => name.replaceAll(path.sep, '/')).sort()) {
    hash.update(file).update(fs.readFileSync(path.join(SOURCE, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/** The folder appears whole or not at all, since several commands may start at once. */
async function compileTo(folder) {
  fs.mkdirSync(DIST, {recursive: true});
  const outdated = fs
    .readdirSync(DIST)
    .filter((name) => /^\w+$/.test(name) && name !== path.basename(folder));
  const draft = `${folder}-${randomUUID()}`;
  try {
    await require('esbuild').build({
      absWorkingDir: SOURCE,
      entryPoints: ENTRIES,
      outdir: draft,
      bundle: true,
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      target: 'node20',
      sourcemap: true,
      sourcesContent: false,
      // An installed package has none, and the user's own must not apply to our code.
      tsconfigRaw: {},
    });
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, {recursive: true, force: true});
    if (!fs.existsSync(folder)) throw error;
  }
  for (const name of outdated) fs.rmSync(path.join(DIST, name), {recursive: true, force: true});
}

async function compile() {
  const folder = path.join(DIST, digestOfSource());
  if (!fs.existsSync(folder)) await compileTo(folder);
  return folder;
}

if (process.env.ODOO_DOCS_DEBUG !== undefined) process.setSourceMapsEnabled(true);
// Docusaurus evaluates this file anew with its configuration, and a process keeps to one version.
const compiled = (globalThis[Symbol.for(DIST)] ??= compile());

exports.importTypeScript = async (entry) =>
  import(pathToFileURL(path.join(await compiled, `${entry}.js`)).href);
