import type {Command} from 'commander';

export function addMoveCommand(program: Command): void {
  program.command('move');
}
