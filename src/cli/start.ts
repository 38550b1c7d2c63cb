import {once} from 'node:events';
import {createServer} from 'node:net';
import type {Command} from 'commander';
import {readConfig} from '../site/config-file.ts';
import {runDocusaurus} from '../site/docusaurus.ts';
import {Refusal} from '../support/refusal.ts';
import {inLanguage, parseLanguage} from './language-options.ts';
import {configOption, noteIgnoredCode, parsePort, targetFor} from './site-options.ts';

interface StartOptions {
  port?: string;
  open: boolean;
  config?: string;
  lang?: string;
}

const HOST = '127.0.0.1';
const USUAL_PORT = '3000';

const EXAMPLES = `
Examples:
  odoo-docs start
  odoo-docs start ../handbook --port 8080 --no-open`;

export function addStartCommand(program: Command): void {
  program
    .command('start')
    .description('Serve a content folder on this computer, and show each edit as it is saved.')
    .argument('[content]', 'the folder that holds docs/ (default: the current folder)')
    .option('--port <number>', `the port to listen on (default: ${USUAL_PORT})`, parsePort)
    .option('--no-open', 'do not open a browser')
    .option('--lang <code>', 'apply the translations in locale/<code>', parseLanguage)
    .addOption(configOption())
    .addHelpText('after', EXAMPLES)
    .action(start);
}

async function start(content: string | undefined, {port, open, config, lang}: StartOptions) {
  const target = inLanguage(targetFor(content, config), lang);
  noteIgnoredCode(target);
  if (config) await readConfig(config);
  // At a terminal, Docusaurus offers another port in the place of its usual one.
  if (port !== undefined || !process.stdout.isTTY) await refuseBusyPort(port ?? USUAL_PORT);
  const options = {host: HOST, port, open: open && process.stdout.isTTY};
  await runDocusaurus({command: 'start', options}, target);
}

async function refuseBusyPort(port: string): Promise<void> {
  const probe = createServer().listen(Number(port), HOST);
  await once(probe, 'listening').catch((error: unknown) => {
    const isBusy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const fault = isBusy ? 'is in use' : 'is not open to you';
    throw new Refusal(`port ${port} ${fault}; give another with --port`);
  });
  await once(probe.close(), 'close');
}
