import type {Problem} from '../support/problem.ts';
import {count} from '../support/wording.ts';
import type {Position} from './rst/index.ts';

/** Losses that are too common to list, and have the same remedy everywhere. */
const WORDING = {
  'needs-odoo-source': (amount: number) =>
    `${count(amount, 'directive')}, starting here, would read Python source that is not in the checkout; name its folder with --python`,
  'unlinked-name': (amount: number) =>
    `${count(amount, 'name')} in docstrings, starting here, led to no description; link other projects with --inventory, or list them all with "nitpicky = True" in conf.py`,
  'theme-class': (amount: number) =>
    `${count(amount, 'passage')}, starting here, lost a CSS class of the Sphinx theme; restyle any that needs it`,
};

export interface Tally {
  rule: keyof typeof WORDING;
  at: Position;
}

/** One warning for each kind, at the place where it first occurs. */
export function summarise(tallies: Tally[]): Problem[] {
  return Object.entries(WORDING).flatMap(([rule, wording]) => {
    const found = tallies.filter((tally) => tally.rule === rule);
    if (!found[0]) return [];
    const {file, line, column} = found[0].at;
    return {file, line, column, severity: 'warning', message: wording(found.length), rule} as const;
  });
}
