import type {Command} from 'commander';
import {applyPlan} from '../content/move/apply.ts';
import {describeSteps, summarise} from '../content/move/describe.ts';
import {cacheFolderFor} from '../site/folders.ts';
import {targetFor} from './site-options.ts';

interface Options {
  content?: string;
  dryRun?: boolean;
}

export function addMoveCommand(program: Command): void {
  program
    .command('move')
    .description('Move a page and its folder, fix the links to it, and add the redirects.')
    .argument('<old>', 'the page, with or without docs/ and .mdx')
    .argument('<new>', 'its new path')
    .option('--content <folder>', 'the folder that holds docs/ (default: the current folder)')
    .option('--dry-run', 'show the plan, and change nothing')
    .addHelpText('after', '\nExample:\n  odoo-docs move sales/crm sales/pipeline --dry-run')
    .action(move);
}

async function move(oldName: string, newName: string, {content, dryRun}: Options): Promise<void> {
  const {planMove} = await import('../content/move/plan.ts');
  const folder = targetFor(content).contentFolder;
  const plan = await planMove(folder, oldName, newName, cacheFolderFor(folder));
  if (dryRun) {
    console.log([...describeSteps(plan), 'This was a dry run: nothing has changed.'].join('\n'));
    return;
  }
  // With a listener, Ctrl+C waits for the move to end instead of stopping it half-way.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => undefined);
  applyPlan(plan);
  console.log(summarise(plan));
}
