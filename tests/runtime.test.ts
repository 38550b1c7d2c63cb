import {cpSync, readdirSync, readFileSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {ROOT, run} from './support/cli.ts';
import {folderWith, writeFiles} from './support/folders.ts';

test('commands compile the source as they find it, even several at once', async () => {
  const copy = folderWith();
  for (const name of ['bin', 'src', 'package.json']) {
    cpSync(path.join(ROOT, name), path.join(copy, name), {recursive: true});
  }
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  const help = async () =>
    (await run(process.execPath, ['bin/odoo-docs.js', '--help'], {cwd: copy})).output;
  const usage = expect.stringMatching(/^Usage: odoo-docs/);
  expect(await Promise.all([help(), help(), help()])).toEqual([usage, usage, usage]);

  const main = readFileSync(path.join(copy, 'src/cli/main.ts'), 'utf8');
  writeFiles(copy, {'src/cli/main.ts': main.replace("'odoo-docs'", "'renamed'")});
  expect(await help()).toMatch(/^Usage: renamed/);
  expect(readdirSync(path.join(copy, 'dist'))).toHaveLength(1);
});
