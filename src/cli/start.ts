import type {Command} from 'commander';
import {runDocusaurus} from '../site/docusaurus.ts';
import {parsePort, targetFor} from './site-options.ts';

const EXAMPLES = `
Examples:
  odoo-docs start
  odoo-docs start ../handbook --port 8080 --no-open`;

export function addStartCommand(program: Command): void {
  program
    .command('start')
    .description('Serve a content folder on this computer, and show each edit as it is saved.')
    .argument('[content]', 'the folder that holds docs/ (default: the current folder)')
    .option('--port <number>', 'the port to listen on (default: 3000)', parsePort)
    .option('--no-open', 'do not open a browser')
    .addHelpText('after', EXAMPLES)
    .action(async (content: string | undefined, {port, open}: {port?: string; open: boolean}) => {
      const options = {host: '127.0.0.1', port, open: open && process.stdout.isTTY};
      await runDocusaurus({command: 'start', options}, targetFor(content));
    });
}
