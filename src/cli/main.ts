import {Command, CommanderError} from 'commander';
import {Refusal} from '../support/refusal.ts';
import {addBuildCommand} from './build.ts';
import {addCheckCommand} from './check.ts';
import {addImportCommand} from './import.ts';
import {addMoveCommand} from './move.ts';
import {addStartCommand} from './start.ts';

const program = new Command('odoo-docs')
  .description("Odoo's documentation as a Docusaurus site.")
  .showHelpAfterError('(add --help to see the usage)')
  .exitOverride();

addStartCommand(program);
addBuildCommand(program);
addImportCommand(program);
addCheckCommand(program);
addMoveCommand(program);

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
