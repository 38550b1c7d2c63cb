import type {Command} from 'commander';
import {initSite} from '../site/init.ts';
import {fromUserFolder} from '../support/paths.ts';

const NEXT_STEPS = `
Next:
  npm run import -- ../documentation --into .    # if the pages are in a Sphinx checkout
  npm start`;

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('Write a Docusaurus site of your own in this folder. Overwrites nothing.')
    .addHelpText('after', '\nExample:\n  npx odoo-docs init')
    .action(() => {
      const {written, kept} = initSite(fromUserFolder('.'));
      const list = (names: string[]) => names.map((name) => `\n  ${name}`).join('');
      console.log(written.length > 0 ? `Wrote:${list(written)}` : 'There is nothing to add.');
      if (kept.length > 0) console.log(`Kept yours:${list(kept)}`);
      console.log(NEXT_STEPS);
    });
}
