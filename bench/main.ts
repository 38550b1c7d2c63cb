import {execFileSync} from 'node:child_process';
import {cpSync, mkdtempSync, rmSync} from 'node:fs';
import {availableParallelism, cpus, tmpdir} from 'node:os';
import path from 'node:path';
import {Command} from 'commander';
import {median} from './measure.ts';
import {runRound, runTenfold, type Results} from './round.ts';

/** What a figure is held against, if not Sphinx's cold build. */
const PEERS: Partial<Record<string, string>> = {
  Import: 'Sphinx -b facts',
  'Import of ten copies': 'Import',
  'Build of ten copies': 'Cold build',
};

const command = new Command('npm run bench --')
  .description('Time odoo-docs beside stock Sphinx. Needs ps, Chromium, Sphinx and sphinx-tabs.')
  .argument('<source>', 'a checkout of odoo/documentation')
  .option('--runs <number>', 'how many rounds to take the median of', Number, 3)
  .option('--python <program>', 'a Python that has Sphinx', '/usr/bin/python3')
  .option(
    '--sphinx-config <folder>',
    'a conf.py with a "facts" builder',
    '../shared/fidelity/sphinx',
  )
  .option('--api <folders...>', 'Python source for the import to read, as its --python', [])
  .option('--no-tenfold', 'do not import ten copies of the pages')
  .option('--build-tenfold', 'also build ten copies of the pages, which takes long', false)
  .parse();
const options = command.opts<{
  runs: number;
  python: string;
  sphinxConfig: string;
  api: string[];
  tenfold: boolean;
  buildTenfold: boolean;
}>();

const scratch = mkdtempSync(path.join(tmpdir(), 'odoo-docs-bench-'));
const folder = () => mkdtempSync(path.join(scratch, 'run-'));
const rounds: Results[] = [];
try {
  // Sphinx writes into the tree that it reads.
  const source = folder();
  cpSync(command.args[0] ?? '', source, {recursive: true});
  execFileSync('chmod', ['-R', 'u+w', source]);
  for (let round = 1; round <= options.runs; round++) {
    console.error(`Round ${round} of ${options.runs}…`);
    rounds.push(await runRound({...options, source}, folder()));
  }
  if (options.tenfold) {
    console.error('Ten copies…');
    rounds.push(await runTenfold(source, folder(), options.buildTenfold));
  }
} finally {
  printTable();
  rmSync(scratch, {recursive: true, force: true});
}

function printTable(): void {
  const valuesOf = (name: string) => rounds.flatMap((round) => round[name] ?? []);
  const secondsOf = (name: string) => valuesOf(name).map(({seconds}) => seconds);
  const rows = [...new Set(rounds.flatMap(Object.keys))].map((name) => {
    const [times, peer] = [secondsOf(name), PEERS[name] ?? 'Sphinx -b html'];
    const peak = Math.max(...valuesOf(name).map(({megabytes}) => megabytes ?? 0));
    const row = {
      'median, s': Number(median(times).toFixed(2)),
      range: `${Math.min(...times).toFixed(1)}–${Math.max(...times).toFixed(1)}`,
      ...(peak > 0 && {'peak MB': Math.round(peak)}),
      ...(peer !== name && {
        ratio: Number((median(times) / median(secondsOf(peer))).toFixed(3)),
        to: peer,
      }),
    };
    return [name, row] as const;
  });
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'a processor'}, Node ${process.version}`,
  );
  console.table(Object.fromEntries(rows));
}
