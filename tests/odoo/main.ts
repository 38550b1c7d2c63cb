import {spawnSync} from 'node:child_process';
import {realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {program} from 'commander';
import {startVitest} from 'vitest/node';
import {ROOT} from '../support/cli.ts';

const MINUTES = 60_000;

const NEEDS = `
It needs:
  - Odoo 17.0, with the Python packages of its requirements.txt;
  - a running PostgreSQL, and a role other than "postgres" that may create databases.
    Set PGHOST, PGPORT, PGUSER and PGPASSWORD if psql would need them;
  - Chromium, as "npm test" does.

It reads none of your Odoo settings. It makes two databases, odoo_docs_test_*, and drops them.`;

program
  .name('npm run test:odoo --')
  .description('Installs the tutorials on a real Odoo, runs their tests, and uses their screens.')
  .argument('<odoo-bin>', 'the path of your odoo-bin')
  .option('--python <path>', 'the Python that has its packages, unless it runs by itself')
  .addHelpText('after', NEEDS)
  .showHelpAfterError()
  .exitOverride(({exitCode}) => process.exit(exitCode && 2))
  .parse();

// npm moves to the project's root, but the path is from where the command was typed.
const typed = path.resolve(process.env.INIT_CWD ?? '.', program.args[0]);
if (!statSync(typed, {throwIfNoEntry: false})?.isFile()) {
  program.error(`error: ${typed} is not a file; give the path of odoo-bin itself.`);
}
const odoo = {bin: realpathSync(typed), python: program.opts().python};

const [command, ...args] = [odoo.python, odoo.bin, '--version'].filter(Boolean);
const {error, stdout, stderr} = spawnSync(command, args, {encoding: 'utf8'});
if (!stdout?.startsWith('Odoo Server 17.0')) {
  const answer = error?.message ?? (stdout || stderr).trim().split('\n').at(-1);
  program.error(`error: ${typed} did not answer as Odoo 17.0: ${answer}`);
}

await startVitest('test', [], {
  config: false,
  root: ROOT,
  include: ['tests/odoo/tutorials.ts'],
  provide: {odoo},
  watch: false,
  reporters: ['verbose'],
  // Each step builds on the database that the one before it left.
  bail: 1,
  testTimeout: 20 * MINUTES,
  hookTimeout: 2 * MINUTES,
});
