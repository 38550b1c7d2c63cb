import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import {asStarterPage} from '../content/import-record.ts';
import {listPageIds} from '../content/pages.ts';
import {readSettings} from '../content/settings.ts';
import {decodeText} from '../support/decode.ts';
import {PACKAGE_ROOT, readManifest, sourcePath} from '../support/package.ts';
import {toPosix} from '../support/paths.ts';
import {Refusal} from '../support/refusal.ts';
import {writeAtomically} from '../support/write.ts';

const TEMPLATE = sourcePath('site/template');
/** A team's site is checked and published as this one is. */
const WORKFLOWS = ['.github/workflows/check.yml', '.github/workflows/site.yml'];
const [CONFIG, STARTER, MANIFEST] = ['docusaurus.config.ts', 'docs/index.mdx', 'package.json'];

export interface Initialised {
  written: string[];
  /** The user's own files, and scripts, that stand where ours would. */
  kept: string[];
}

/** Writes a team's own site into `folder`, around whatever is there. */
export function initSite(folder: string): Initialised {
  if (realpathSync(folder) === realpathSync(PACKAGE_ROOT)) {
    throw new Refusal('this is odoo-docs itself; install it in a new folder, and run init there');
  }
  const files = templateFor(folder);
  const manifest = manifestFor(folder, rivalOf(folder, CONFIG) ?? CONFIG);
  refuseObstacles(folder, [...files.keys()]);
  if (kindOf(folder, 'docs') && listPageIds(folder).length > 0) files.delete(STARTER);

  const result: Initialised = {written: [], kept: manifest.kept};
  for (const [name, text] of files) {
    const rival = rivalOf(folder, name);
    const file = path.join(folder, name);
    if (!rival) {
      mkdirSync(path.dirname(file), {recursive: true});
      writeFileSync(file, text, {flag: 'wx'});
      result.written.push(name);
    } else if (!kindOf(folder, rival)?.isFile() || read(path.join(folder, rival)) !== text) {
      result.kept.push(rival);
    }
  }
  if (manifest.text !== undefined) {
    writeAtomically(path.join(folder, MANIFEST), manifest.text);
    result.written.push(MANIFEST);
  }
  return result;
}

const read = (file: string) => decodeText(readFileSync(file)).text;
const kindOf = (folder: string, name: string) =>
  lstatSync(path.join(folder, name), {throwIfNoEntry: false});

/** In the template a `_` stands for the dot of a hidden name, which npm would not always pack. */
function templateFor(folder: string): Map<string, string> {
  const files = new Map(WORKFLOWS.map((name) => [name, read(path.join(PACKAGE_ROOT, name))]));
  const title = JSON.stringify(readSettings(folder).title).slice(1, -1).replaceAll("'", "\\'");
  for (const name of readdirSync(TEMPLATE, {recursive: true, encoding: 'utf8'}).map(toPosix)) {
    if (!kindOf(TEMPLATE, name)?.isFile()) continue;
    let text = read(path.join(TEMPLATE, name));
    if (name === STARTER) text = asStarterPage(text);
    if (name === CONFIG) text = text.replace('Odoo documentation', () => title);
    if (name === CONFIG) text = text.replace('sidebars.ts', (own) => rivalOf(folder, own) ?? own);
    files.set(name.replace(/(^|\/)_/g, '$1.'), text);
  }
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The file that is there under this name, or as the same module in another language. */
function rivalOf(folder: string, name: string): string | undefined {
  const endings = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];
  const names = endings.map((ending) => name.replace(/\.ts$/, ending));
  return names.find((other) => kindOf(folder, other));
}

function refuseObstacles(folder: string, names: string[]): void {
  const parents = names.flatMap((name) =>
    [...name.matchAll(/\//g)].map((at) => name.slice(0, at.index)),
  );
  const obstacle = parents.find((parent) => kindOf(folder, parent)?.isFile());
  if (obstacle) throw new Refusal(`${obstacle} is a file, where a site has a folder; rename it`);
}

/** The user's package.json with what it lacks. There is no `text` if it lacks nothing. */
function manifestFor(folder: string, config: string): {text?: string; kept: string[]} {
  const file = path.join(folder, MANIFEST);
  const before = kindOf(folder, MANIFEST) ? read(file) : '{\n  "private": true\n}';
  const manifest = parseManifest(before, file);
  const ours = Object.entries({
    start: `odoo-docs start --config ${config}`,
    build: `odoo-docs build --config ${config}`,
    check: `odoo-docs check --config ${config}`,
    import: 'odoo-docs import',
    move: 'odoo-docs move',
    translate: 'odoo-docs translate',
    serve: 'docusaurus serve',
    swizzle: 'docusaurus swizzle',
  });
  const own = manifest.scripts ?? {};
  const scripts = {...own, ...Object.fromEntries(ours.filter(([name]) => !(name in own)))};
  const kept = ours
    .filter(([name, command]) => scripts[name] !== command)
    .map(([name, command]) => `the script "${name}" (ours is "${command}")`);
  const browserslist = kindOf(folder, '.browserslistrc') ? undefined : readManifest().browserslist;
  const after = {...manifest, scripts, browserslist: manifest.browserslist ?? browserslist};
  if (JSON.stringify(after) === JSON.stringify(manifest)) return {kept};
  return {kept, text: `${JSON.stringify(after, null, /^[ \t]+(?=")/m.exec(before)?.[0] ?? 2)}\n`};
}

interface Manifest {
  scripts?: Record<string, string>;
  browserslist?: unknown;
}

function parseManifest(text: string, file: string): Manifest {
  const isObject = (value: unknown) => value?.constructor === Object;
  try {
    const manifest = JSON.parse(text) as Manifest;
    if (isObject(manifest) && isObject(manifest.scripts ?? {})) return manifest;
  } catch {
    // Refused below.
  }
  throw new Refusal(`${file} is not a valid package.json; mend it, and run init again`);
}
