import type {Command} from 'commander';
import {readConfig} from '../site/config-file.ts';
import {runDocusaurus} from '../site/docusaurus.ts';
import {configOption, noteIgnoredCode, parsePort, targetFor} from './site-options.ts';

interface StartOptions {
  port?: string;
  open: boolean;
  config?: string;
}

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
    .addOption(configOption())
    .addHelpText('after', EXAMPLES)
    .action(start);
}

async function start(content: string | undefined, {port, open, config}: StartOptions) {
  const target = targetFor(content, config);
  noteIgnoredCode(target);
  if (config) await readConfig(config);
  const options = {host: '127.0.0.1', port, open: open && process.stdout.isTTY};
  await runDocusaurus({command: 'start', options}, target);
}
