import {format} from 'node:util';
import {Command, CommanderError} from 'commander';
import {Refusal} from '../support/refusal.ts';
import {plainLines} from '../support/terminal.ts';
import {addBuildCommand} from './build.ts';
import {addCheckCommand} from './check.ts';
import {addImportCommand} from './import.ts';
import {addInitCommand} from './init.ts';
import {addMoveCommand} from './move.ts';
import {addStartCommand} from './start.ts';
import {addTranslateCommand} from './translate.ts';

// Any message may quote a page or a file's name. Commands to a CI runner go to process.stdout.
for (const stream of ['log', 'error'] as const) {
  const print = console[stream].bind(console);
  console[stream] = (...parts: unknown[]) => print(plainLines(format(...parts)));
}

const program = new Command('odoo-docs')
  .description("Odoo's documentation as a Docusaurus site.")
  .showHelpAfterError('(add --help to see the usage)')
  .exitOverride();

addInitCommand(program);
addStartCommand(program);
addBuildCommand(program);
addImportCommand(program);
addCheckCommand(program);
addMoveCommand(program);
addTranslateCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const isDebugging = process.env.ODOO_DOCS_DEBUG !== undefined;
    console.error(error instanceof Error && !isDebugging ? `error: ${error.message}` : error);
    process.exitCode = error instanceof Refusal ? 2 : 1;
  }
}
